package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.routine.Offered;
import io.github.rangereducer.processor.routine.Program;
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
     * @param wide whether to add the forms for a long and for a pair
     */
    public static Selection select(Design design, Setting setting, Set<String> methods, boolean arrays, boolean wide) {
        Names names = new Names(setting);
        Set<String> signatures = new HashSet<>();
        for (Offered offered : Program.of(design).get(0).offered()) {
            boolean isWide = offered.parameters().size() > 1
                    || !offered.parameters().get(0).type().isFloating();
            if (!methods.contains(offered.name()) || (isWide && !wide)) {
                continue;
            }
            signatures.add(
                    offered.value().type().kind().parts().isEmpty()
                            ? Signature.scalarKey(names, offered)
                            : Signature.intoArray(names, offered).key());
            if (arrays && !offered.outputs().isEmpty()) {
                Signature whole = Signature.whole(names, offered);
                signatures.addAll(List.of(whole.key(), whole.withRange().key()));
            }
        }
        OscillatorSource.signatures().stream()
                .filter(fill -> methods.contains(fill.name()))
                .forEach(fill -> signatures.add(fill.key()));
        return new Selection(List.of(), signatures);
    }
}
