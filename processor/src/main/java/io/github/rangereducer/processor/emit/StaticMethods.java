package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.lower.Overload;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the methods of a class that has no interface. */
public final class StaticMethods {
    private StaticMethods() {}

    /**
     * The scalar forms of the named methods. One that would return a record writes to an array instead.
     *
     * @param arrays whether to add their array forms
     */
    public static Selection select(Program program, Set<String> methods, boolean arrays) {
        Set<String> signatures = new HashSet<>();
        for (Offered offered : program.variants().get(0).offered()) {
            if (methods.contains(offered.name())) {
                signatures.add(Selection.signature(
                        offered, Overload.INTO_ARRAY.suits(offered) ? Overload.INTO_ARRAY : Overload.SCALAR));
                if (arrays && Overload.RANGE.suits(offered)) {
                    signatures.add(Selection.signature(offered, Overload.WHOLE_ARRAYS));
                    signatures.add(Selection.signature(offered, Overload.RANGE));
                }
            }
        }
        return new Selection(List.of(), signatures);
    }
}
