package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.analysis.Polynomial.Term;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Shows that polynomials are not negative, and finds how large their allowances must be for that.
 *
 * <p>An <i>allowance</i> is a parameter or a given slack. A positive term with one allowance and no rounding error is a
 * <i>supply</i>. Each other term is bounded, and charged to a supply that covers its shape. A parameter then gets the
 * least value that meets its charges. A slack is left with a demand, which whoever computes that slack has to meet.
 */
public final class Covering {
    /** What rounding takes from an allowance's own supply. The rest of {@link Directed#SAFETY} is to spare. */
    private static final double MAX_LOSS = 0x1p-18;

    private final GradedAnalysis analysis;
    private final Majorant.Variables variables;
    private final List<Account> accounts = new ArrayList<>();
    private final Map<Node, Double> parameters = new LinkedHashMap<>();
    private final Map<Node, Map<Long, Majorant>> demands = new HashMap<>();

    /** The term {@code coefficient * allowance * shape}. */
    private record Supply(Node allowance, long shape, double coefficient) {}

    private record Account(List<Supply> supplies, Majorant charges) {}

    public Covering(GradedAnalysis analysis) {
        this.analysis = analysis;
        this.variables = analysis.variables;
    }

    /** The values that the parameters need, each a value of its type. */
    public Map<Node, Double> parameters() {
        return parameters;
    }

    /** What a slack must be at least, for each shape that it is multiplied by. It must have no others. */
    public List<Majorant> demands(Node slack, Majorant.Powers... shapes) throws Unproved {
        Map<Long, Majorant> unmet = new HashMap<>(demands.getOrDefault(slack, Map.of()));
        List<Majorant> found = new ArrayList<>();
        for (Majorant.Powers shape : shapes) {
            Majorant demand = unmet.remove(variables.shape(shape));
            found.add(demand == null ? analysis.constant(0) : demand);
        }
        Unproved.unless(unmet.isEmpty(), "a slack covers errors that it is not meant to");
        return found;
    }

    /** Requires a formula to be at least the sum of the sizes of some others. */
    public void require(Formula surplus, List<Formula> covered) throws Unproved {
        Polynomial polynomial = analysis.of(surplus);
        List<Supply> supplies = new ArrayList<>();
        List<Term> rest = new ArrayList<>();
        for (Term term : polynomial.terms) {
            supply(term).ifPresentOrElse(supplies::add, () -> rest.add(term));
        }
        Majorant charges = analysis.bound(Polynomial.of(rest));
        for (Formula formula : covered) {
            charges = charges.plus(analysis.bound(formula));
        }
        accounts.add(new Account(supplies, charges));
    }

    private Optional<Supply> supply(Term term) {
        Node allowance = null;
        long shape = 0;
        int[] atoms = term.product.atoms;
        for (int i = 0; i < atoms.length; i++) {
            GradedAnalysis.Atom atom = analysis.info(atoms[i]);
            boolean squared = i + 1 < atoms.length && atoms[i + 1] == atoms[i] && !atom.nonNegative();
            Node variable = atom.variable();
            if (variable == null || atom.small() || !(squared || atom.nonNegative())) {
                return Optional.empty();
            }
            if (allowance == null && atoms[i] >= 0 && analysis.isAllowance(variable)) {
                allowance = variable;
            } else {
                shape += (atoms[i] < 0 ? -1L : 1L) * (squared ? 2 : 1) * variables.shape(variable);
                i += squared ? 1 : 0;
            }
        }
        return allowance == null || term.coefficient.signum() < 0 || hasAllowance(shape)
                ? Optional.empty()
                : Optional.of(new Supply(allowance, shape, term.coefficient.absDown()));
    }

    /** Chooses the parameters. Their greatest sizes in the analysis are then their values. */
    public void solve() throws Unproved {
        // Underflow leaves tiny charges that grow with a parameter, so a first pass finds how large those may get.
        charge(false);
        parameters.forEach((parameter, value) -> setMax(parameter, 2 * value));
        charge(true);
        for (Map.Entry<Node, Double> chosen : parameters.entrySet()) {
            double assumed = variables.max[variables.nodes.indexOf(chosen.getKey())];
            Unproved.unless(chosen.getValue() <= assumed, "a margin may not cover its own rounding");
            setMax(chosen.getKey(), chosen.getValue());
        }
    }

    private void setMax(Node variable, double max) {
        variables.max[variables.nodes.indexOf(variable)] = max;
    }

    private void charge(boolean strictly) throws Unproved {
        for (Account account : accounts) {
            for (Map.Entry<Supply, Majorant> need : needs(account, strictly).entrySet()) {
                Node allowance = need.getKey().allowance();
                Majorant safe = need.getValue().times(Directed.SAFETY);
                if (allowance.op() == Op.PARAMETER) {
                    parameters.merge(allowance, roundUp(allowance.precision(), safe.max()), Math::max);
                } else {
                    demands.computeIfAbsent(allowance, key -> new HashMap<>())
                            .merge(need.getKey().shape(), safe, Majorant::envelope);
                }
            }
        }
    }

    private IdentityHashMap<Supply, Majorant> needs(Account account, boolean strictly) throws Unproved {
        IdentityHashMap<Supply, Majorant> needs = new IdentityHashMap<>();
        for (Supply supply : account.supplies()) {
            needs.put(supply, analysis.constant(0));
        }
        double loss = 0;
        Majorant charges = account.charges();
        for (int term = 0; term < charges.terms; term++) {
            long shape = charges.shapes[term];
            double share = shareOfOwnSupply(account.supplies(), shape, charges.coefficients[term]);
            if (Directed.addUp(loss, share) < MAX_LOSS) {
                loss = Directed.addUp(loss, share);
            } else if (strictly || !hasAllowance(shape)) {
                Supply payer = payer(account.supplies(), shape);
                Objects.requireNonNull(needs.get(payer))
                        .add(shape - payer.shape(), Directed.divideUp(charges.coefficients[term], payer.coefficient()));
            }
        }
        return needs;
    }

    /** How much of a supply a charge takes, whatever the allowance's value. It is infinite if there is no such supply. */
    private double shareOfOwnSupply(List<Supply> supplies, long shape, double coefficient) {
        double share = Double.POSITIVE_INFINITY;
        for (Supply supply : supplies) {
            double ratio = variables.ratio(shape, supply.shape() + variables.shape(supply.allowance()));
            share = Math.min(share, Directed.divideUp(Directed.multiplyUp(coefficient, ratio), supply.coefficient()));
        }
        return share;
    }

    private boolean hasAllowance(long shape) {
        for (int i = 0; i < variables.nodes.size(); i++) {
            if (Majorant.exponent(shape, i) != 0 && analysis.isAllowance(variables.nodes.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The supply of the highest degree that covers a shape. Among equals a parameter pays, and then the first. */
    private Supply payer(List<Supply> supplies, long shape) throws Unproved {
        Supply best = null;
        for (Supply supply : supplies) {
            if (Double.isFinite(variables.ratio(shape, supply.shape()))
                    && (best == null || rank(supply) > rank(best))) {
                best = supply;
            }
        }
        if (best == null) {
            throw new Unproved("no margin covers some error");
        }
        return best;
    }

    private int rank(Supply supply) {
        int degree = 0;
        for (int i = 0; i < variables.nodes.size(); i++) {
            degree += Math.abs(Majorant.exponent(supply.shape(), i));
        }
        return 2 * degree + (supply.allowance().op() == Op.PARAMETER ? 1 : 0);
    }

    private static double roundUp(Precision type, double value) throws Unproved {
        Unproved.unless(value < Directed.power(type.emax()), "a margin may overflow");
        return Range.upTo(type, value).rounded(type).upper();
    }
}
