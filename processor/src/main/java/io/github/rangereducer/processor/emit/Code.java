package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;

/** A piece of one Java statement. Unlike a {@link CodeBlock}, it knows about how wide it is. */
final class Code {
    /** A space at which a long line may break. */
    static final Object SPACE = new Object();

    /** A place with no space at which it may. */
    static final Object BREAK = new Object();

    /** An argument of up to this width stays on one line. */
    private static final int WIDEST_UNBROKEN = 64;

    private final List<Object> parts = new ArrayList<>();
    private int width;

    private Code() {}

    /** Each part is a string, a type, other code, or a place to break at. */
    static Code of(Object... parts) {
        Code code = new Code();
        for (Object part : parts) {
            if (part instanceof Code inner) {
                code.parts.addAll(inner.parts);
                code.width += inner.width;
            } else {
                code.parts.add(part);
                code.width += widthOf(part);
            }
        }
        return code;
    }

    static Code call(Object method, List<Code> arguments) {
        List<Object> parts = new ArrayList<>(List.of(method, "("));
        for (Code argument : arguments) {
            Code whole = argument.width() <= WIDEST_UNBROKEN ? argument.unbroken() : argument;
            parts.addAll(parts.size() == 2 ? List.of(whole) : List.of(",", SPACE, whole));
        }
        parts.add(")");
        return of(parts.toArray());
    }

    private static int widthOf(Object part) {
        if (part instanceof ClassName type) {
            return type.simpleName().length();
        }
        if (part instanceof ParameterizedTypeName type) {
            return widthOf(type.rawType()) + widthOf(type.typeArguments().get(0)) + 2;
        }
        return part instanceof TypeName || part instanceof String
                ? part.toString().length()
                : 1;
    }

    /** The same, with no place to break at. */
    Code unbroken() {
        return of(parts.stream()
                .map(part -> part.equals(SPACE) ? " " : part.equals(BREAK) ? "" : part)
                .toArray());
    }

    int width() {
        return width;
    }

    /** If it may not wrap, it stays on one line. */
    CodeBlock block(boolean mayWrap) {
        StringBuilder format = new StringBuilder();
        List<Object> types = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof String text) {
                format.append(text.replace("$", "$$"));
            } else if (part instanceof TypeName) {
                format.append("$T");
                types.add(part);
            } else if (part.equals(SPACE)) {
                format.append(mayWrap ? "$W" : " ");
            } else if (mayWrap) {
                format.append("$Z");
            }
        }
        return CodeBlock.of(format.toString(), types.toArray());
    }
}
