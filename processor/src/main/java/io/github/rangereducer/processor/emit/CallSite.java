package io.github.rangereducer.processor.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A call in printed source, read just far enough to rule out overloads that it cannot mean. */
final class CallSite {
    private final String source;
    private final int start;

    /** The call's arguments start at this index. */
    CallSite(String source, int start) {
        this.source = source;
        this.start = start;
    }

    /** Takes and gives signatures such as {@code Lanes.release(float[])}. Where in doubt, it keeps one. */
    List<String> overloadsThatFit(List<String> signatures) {
        if (signatures.size() < 2) {
            return signatures;
        }
        List<Optional<String>> types = arguments().stream().map(this::typeOf).toList();
        List<String> fitting =
                signatures.stream().filter(signature -> fits(types, signature)).toList();
        return fitting.isEmpty() ? signatures : fitting;
    }

    private static boolean fits(List<Optional<String>> types, String signature) {
        String list = signature.substring(signature.indexOf('(') + 1, signature.length() - 1);
        List<String> parameters = list.isEmpty() ? List.of() : List.of(list.split(",", -1));
        return parameters.size() == types.size()
                && IntStream.range(0, types.size())
                        .allMatch(
                                i -> types.get(i).map(parameters.get(i)::equals).orElse(true));
    }

    /** The source has no commas or brackets inside literals. */
    private List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        int from = start;
        for (int i = start, depth = 0; depth >= 0; i++) {
            char c = source.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if ((c == ',' && depth == 0) || (depth < 0 && i > start)) {
                arguments.add(source.substring(from, i).strip());
                from = i + 1;
            }
        }
        return arguments;
    }

    /** Known for an array variable and a new object, which unlike numbers are not widened to suit a parameter. */
    private Optional<String> typeOf(String argument) {
        if (argument.startsWith("new ") && argument.endsWith(")")) {
            String type = argument.substring("new ".length(), argument.indexOf('('));
            return Optional.of(type.substring(type.lastIndexOf('.') + 1));
        }
        if (!argument.matches("[a-z]\\w*")) {
            return Optional.empty();
        }
        Matcher declarations = Pattern.compile("\\b((?:double|float|long|int|boolean)(?:\\[])?) " + argument + "\\b")
                .matcher(source)
                .region(Math.max(0, source.lastIndexOf(" static ", start)), start);
        return declarations
                .results()
                .map(found -> found.group(1))
                .reduce((earlier, later) -> later)
                .filter(type -> type.endsWith("[]"));
    }
}
