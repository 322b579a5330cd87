package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import java.util.ArrayList;
import java.util.List;

/** A piece of Java, as a format for JavaPoet. Unlike a {@link CodeBlock}, it knows about how wide it is. */
final class Code {
    /** A space at which a long line may break. */
    static final Code SPACE = new Code("$W", List.of(), 1);

    /** A place with no space at which it may. */
    static final Code BREAK = new Code("$Z", List.of(), 1);

    static final Code INDENT = new Code("$>", List.of(), 0);
    static final Code UNINDENT = new Code("$<", List.of(), 0);

    /** An argument of up to this width stays on one line. */
    private static final int WIDEST_UNBROKEN = 64;

    private final String format;
    private final List<Object> arguments;
    private final int width;

    private Code(String format, List<Object> arguments, int width) {
        this.format = format;
        this.arguments = arguments;
        this.width = width;
    }

    /** Each part is a string, a class or other code. */
    static Code of(Object... parts) {
        StringBuilder format = new StringBuilder();
        List<Object> arguments = new ArrayList<>();
        int width = 0;
        for (Object part : parts) {
            if (part instanceof Code inner) {
                format.append(inner.format);
                arguments.addAll(inner.arguments);
            } else if (part instanceof String text && text.indexOf('$') < 0) {
                format.append(text);
            } else {
                format.append(part instanceof String ? "$L" : "$T");
                arguments.add(part);
            }
            width += widthOf(part);
        }
        return new Code(format.toString(), arguments, width);
    }

    static Code call(Object method, List<Code> arguments) {
        List<Object> parts = new ArrayList<>(List.of(method, "("));
        for (Code argument : arguments) {
            Code whole = argument.width <= WIDEST_UNBROKEN ? argument.unbroken() : argument;
            parts.addAll(parts.size() == 2 ? List.of(whole) : List.of(",", SPACE, whole));
        }
        parts.add(")");
        return of(parts.toArray());
    }

    private static int widthOf(Object part) {
        if (part instanceof Code code) {
            return code.width;
        }
        if (part instanceof ParameterizedTypeName type) {
            return widthOf(type.rawType()) + widthOf(type.typeArguments().get(0)) + 2;
        }
        return (part instanceof ClassName type ? type.simpleName() : (String) part).length();
    }

    /** The same, with no place to break at. */
    Code unbroken() {
        String joined = format.replace(BREAK.format, "");
        int breaks = (format.length() - joined.length()) / BREAK.format.length();
        return new Code(joined.replace(SPACE.format, " "), arguments, width - breaks);
    }

    int width() {
        return width;
    }

    CodeBlock block() {
        return CodeBlock.of(format, arguments.toArray());
    }
}
