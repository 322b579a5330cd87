package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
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
    public static Selection select(Program program, Setting setting, Set<String> methods, boolean arrays, boolean wide) {
        Names names = new Names(setting);
        Set<String> signatures = new HashSet<>();
        for (Offered offered : program.variants().get(0).offered()) {
            
            if (!methods.contains(offered.name()) || (offered.isWide() && !wide)) {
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
