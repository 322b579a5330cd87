package io.github.rangereducer.docs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Java blocks of one page, as a program. A block may mix imports, types and statements, and sees what the blocks
 * before it declared. A line such as {@code double y = f(x); // 0.5} claims a value, which the program checks. A block
 * that is quoted from a file gives only its types, since that file is compiled where it lives.
 */
final class PageProgram {
    private static final Pattern BLOCK =
            Pattern.compile("(<!-- from: \\S+ -->\\s*)?```java\\n(.*?)```", Pattern.DOTALL);
    private static final Pattern TYPE_START = Pattern.compile("@|(?:\\w+ )*(?:interface|class|record|enum) ");
    private static final Pattern TYPE_NAME = Pattern.compile("\\b(?:interface|class|record|enum) (\\w+)");
    private static final Pattern CLAIM =
            Pattern.compile("(double|float|long|int|boolean) (\\w+) = .*; +// (-?\\d[\\w.+-]*|true|false)(?:[,:] .*)?");
    private static final String IMPORTS = """
            import io.github.rangereducer.*;
            import io.github.rangereducer.library.*;
            import static io.github.rangereducer.Budget.*;
            import static io.github.rangereducer.Format.*;
            import static io.github.rangereducer.Layout.*;
            import static io.github.rangereducer.Rounding.*;
            """;

    private final String packageName;
    private final StringBuilder imports = new StringBuilder(IMPORTS);
    private final Map<String, String> types = new LinkedHashMap<>();
    private final List<String> statementBlocks = new ArrayList<>();
    private boolean hasClaims;

    PageProgram(String packageName, String markdown) {
        this.packageName = packageName;
        BLOCK.matcher(markdown).results().forEach(block -> addBlock(block.group(2), block.group(1) != null));
    }

    boolean hasClaims() {
        return hasClaims;
    }

    /** The name of a class whose static method {@code run} executes the page's statements, and lists the false claims. */
    String runner() {
        return packageName + ".Statements";
    }

    /** The text of each file, by the simple name of its type. */
    Map<String, String> sources() {
        String header = "package " + packageName + ";\n" + imports;
        Map<String, String> sources = new LinkedHashMap<>();
        types.forEach((name, text) -> sources.put(name, header + text));
        // Each block is in a class inside the block before, so that it may use or redeclare earlier variables.
        String body = String.join("new Object() { void run() throws Exception {\n", statementBlocks)
                + "}}.run();".repeat(Math.max(0, statementBlocks.size() - 1));
        sources.put(
                "Statements",
                header
                        + "public class Statements { public static void run(java.util.List<String> wrong) throws Exception {\n"
                        + body + "}}");
        return sources;
    }

    private void addBlock(String code, boolean quoted) {
        StringBuilder statements = new StringBuilder();
        for (Iterator<String> lines = code.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (line.startsWith("import ")) {
                imports.append(line).append('\n');
            } else if (TYPE_START.matcher(line).lookingAt()) {
                addType(line, lines);
            } else if (!quoted && !line.startsWith("package ")) {
                statements.append(line).append('\n').append(check(line));
            }
        }
        statementBlocks.add(statements.toString());
    }

    private void addType(String firstLine, Iterator<String> lines) {
        String text = firstLine;
        while (!text.contains("{") || count(text, '{') > count(text, '}')) {
            text = text + "\n" + lines.next();
        }
        String name =
                TYPE_NAME.matcher(text).results().findFirst().orElseThrow().group(1);
        // A page may show two projects, each with its own Main.
        String unique = types.containsKey(name) ? name + types.size() : name;
        types.put(unique, text.replaceAll("\\b" + name + "\\b", unique));
    }

    private String check(String line) {
        Matcher claim = CLAIM.matcher(line);
        if (!claim.matches()) {
            return "";
        }
        hasClaims = true;
        return "if (!java.util.Objects.equals(NAME, (TYPE) VALUE)) wrong.add(\"NAME is \" + NAME);\n"
                .replace("TYPE", claim.group(1))
                .replace("VALUE", claim.group(3) + (claim.group(1).equals("long") ? "L" : ""))
                .replace("NAME", claim.group(2));
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }
}
