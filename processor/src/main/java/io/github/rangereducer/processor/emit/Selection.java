package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.lower.Overload;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class is to have.
 *
 * @param interfaces the simple names of the runtime's interfaces that it implements, besides the user's
 * @param signatures of its methods, such as {@code mod(double[],double[])}
 * @param forwarded those of them that take longs and call the floating form, for which the user has a body
 * @param undeclared those of them that none of its interfaces has
 */
public record Selection(
        List<String> interfaces, Set<String> signatures, Set<String> forwarded, Set<String> undeclared) {
    public Selection(List<String> interfaces, Set<String> signatures) {
        this(interfaces, signatures, Set.of(), Set.of());
    }

    /** Every method that a program offers, but for the forms that only stand in for a record. */
    public static Selection all(Program program) {
        Set<String> signatures = new HashSet<>();
        for (Offered offered : program.variants().get(0).offered()) {
            for (Overload form : Overload.values()) {
                if (form != Overload.INTO_ARRAY && form.suits(offered)) {
                    signatures.add(signature(offered, form));
                }
            }
        }
        return new Selection(List.of(), signatures);
    }

    /**
     * For a class with no interface: the scalar forms of the named methods. One that would return a record writes to an array instead.
     *
     * @param arrays whether to add their array forms
     */
    public static Selection ofStaticMethods(Program program, Set<String> methods, boolean arrays) {
        Set<String> signatures = new HashSet<>();
        for (Offered offered : program.variants().get(0).offered()) {
            if (methods.contains(offered.name())) {
                signatures.add(
                        signature(offered, Overload.INTO_ARRAY.suits(offered) ? Overload.INTO_ARRAY : Overload.SCALAR));
                if (arrays && Overload.RANGE.suits(offered)) {
                    signatures.add(signature(offered, Overload.WHOLE_ARRAYS));
                    signatures.add(signature(offered, Overload.RANGE));
                }
            }
        }
        return new Selection(List.of(), signatures);
    }

    public static String signature(Offered offered, Overload form) {
        return Names.signature(offered.name(), form.parameters(offered));
    }
}
