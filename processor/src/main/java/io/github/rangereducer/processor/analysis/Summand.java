package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A term of a form, for printing. Each factor is the atom of a node. */
public record Summand(Dyadic coefficient, List<Node> factors) {

    public static List<Summand> of(Forms forms, Formula formula) throws Unproved {
        Polynomial form = forms.of(formula);
        Map<Integer, Node> owners = new HashMap<>();
        for (Node node : forms.nodes()) {
            owners.put(forms.atom(node), node);
        }
        List<Summand> summands = new ArrayList<>();
        for (Polynomial.Term term : form.terms) {
            List<Node> factors = new ArrayList<>();
            for (int atom : term.product.atoms) {
                factors.add(Objects.requireNonNull(owners.get(atom), "an atom belongs to no node"));
            }
            summands.add(new Summand(term.coefficient, factors));
        }
        return summands;
    }
}
