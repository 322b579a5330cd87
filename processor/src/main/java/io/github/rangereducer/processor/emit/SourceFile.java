package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.embed.SupportCode;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The text of a generated file. JavaPoet writes it all, but for the support code that a standalone class embeds. */
final class SourceFile {
    private static final String INDENT = "    ";

    private SourceFile() {}

    static String of(TypeSpec.Builder type, Setting setting, Names names) {
        Set<ClassName> imported = new TreeSet<>();
        List<String> embedded =
                setting.standalone().isEmpty() || names.supportUses().isEmpty()
                        ? List.of()
                        : new SupportCode(setting.release() < Standalone.FMA_RELEASE)
                                .print(names.supportUses(), id -> nameOf(id, names, imported));
        type.alwaysQualify(names.taken().toArray(new String[0]));
        JavaFile.Builder file = JavaFile.builder(setting.implementation().packageName(), type.build())
                .indent(INDENT);
        Optional<String> command = setting.standalone().flatMap(Standalone::command);
        command.ifPresent(line -> file.addFileComment("To generate this file again, run:\n$L", line));
        // JavaPoet imports the types that it has printed, if only in a comment.
        int listed = 0;
        for (ClassName name : imported) {
            String start = (command.isPresent() ? "\n\n" : "") + "The support code at the end uses ";
            file.addFileComment("$L$T", listed == 0 ? start : listed % 4 == 0 ? ",\n" : ", ", name);
            listed++;
        }
        StringBuilder text = Spacing.tightened(
                file.addFileComment(listed == 0 ? "" : ".").build().toString());
        if (!embedded.isEmpty()) {
            StringBuilder tail =
                    new StringBuilder("\n// The rest is what the methods above need of RangeReducer's support code.\n");
            embedded.forEach(source -> tail.append('\n').append(source));
            text.setLength(text.length() - "}\n".length());
            tail.toString().lines().forEach(line -> text.append(indented(line)).append('\n'));
            text.append("}\n");
        }
        return inAscii(text.toString());
    }

    /** A full line is moved only as far as it fits. A comment that grew when it was spelt in ASCII is broken. */
    private static String indented(String line) {
        String text = line.stripLeading();
        if (line.length() > Body.COLUMNS && Stream.of("// ", "/* ", "* ").anyMatch(text::startsWith)) {
            int space = line.lastIndexOf(' ', Body.COLUMNS - INDENT.length());
            String marker = line.substring(0, line.indexOf(' ', line.length() - text.length()))
                    .replace("/*", " *");
            return indented(line.substring(0, space)) + "\n" + indented(marker + line.substring(space));
        }
        int room = Math.max(0, Math.min(INDENT.length(), Body.COLUMNS - line.length()));
        return line.isEmpty() ? line : INDENT.substring(0, room) + line;
    }

    /** Takes the name of a support class, or the qualified name of one of the JDK's. */
    private static String nameOf(String type, Names names, Set<ClassName> imported) {
        int dot = type.lastIndexOf('.');
        if (dot < 0) {
            return names.nested(type).simpleName();
        }
        String simpleName = type.substring(dot + 1);
        if (names.taken().contains(simpleName)) {
            return type;
        }
        imported.add(ClassName.get(type.substring(0, dot), simpleName));
        return simpleName;
    }

    /** The file is read in the build's source encoding, which need not hold the user's names. */
    private static String inAscii(String source) {
        if (source.getBytes(StandardCharsets.UTF_8).length == source.length()) {
            return source;
        }
        StringBuilder ascii = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c <= '~') {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }
}
