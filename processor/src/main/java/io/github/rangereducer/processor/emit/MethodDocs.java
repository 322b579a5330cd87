package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.Overload;

/** The Javadoc of a public static method, which has no interface to inherit it from. */
final class MethodDocs {
    private MethodDocs() {}

    static String of(Offered offered, Overload form) {
        StringBuilder doc = new StringBuilder(
                "Computes " + offered.result() + (form.takesArrays() ? ", for each element.\n" : ".\n"));
        boolean isSum = offered.isWide() && offered.parameters().size() > 1;
        for (Node parameter : form.parameters(offered)) {
            String otherwise = isSum ? "a part of x, which is the exact sum of the two" : "any value";
            doc.append("\n@param " + parameter.name() + " "
                    + (parameter.comment().isEmpty() ? otherwise : parameter.comment()));
        }
        Type type = form.type(offered);
        if (!type.equals(Type.VOID)) {
            String steps = type.equals(Type.INT) ? "the whole steps, modulo the period" : "the whole steps";
            doc.append("\n@return ").append(form == Overload.INTO_ARRAY ? steps : "that value");
        }
        if (offered.refusesSomeLongs()) {
            doc.append("\n@throws ArithmeticException if no value of the format equals x");
        }
        return doc.toString();
    }
}
