package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Subclass;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One variant of a class while it is being proved: its parameters, its arithmetic, and the contracts made so far. */
public final class Context {
    /** Makes a contract, or what several share. */
    public interface Maker<T> {
        T make(Context context) throws Unproved, Refusal;
    }

    private final Spec spec;
    private final WorstCases worstCases;
    private final boolean isRunTime;
    private final Arithmetic math;
    private final Plumbing plumbing;
    private final Map<Class<?>, Object> shared;
    private final Map<Class<?>, Object> own = new HashMap<>();
    private final Ledger ledger = new Ledger();
    private final Set<Node> loopEnds = new HashSet<>();
    private final List<Subclass> subclasses = new ArrayList<>();
    private List<Method> methods = List.of();

    private Context(
            Spec spec,
            WorstCases worstCases,
            boolean isRunTime,
            Arithmetic math,
            Plumbing plumbing,
            Map<Class<?>, Object> shared) {
        this.spec = spec;
        this.worstCases = worstCases;
        this.isRunTime = isRunTime;
        this.math = math;
        this.plumbing = plumbing;
        this.shared = shared;
    }

    /**
     * One for each variant: with {@code fmaFallback}, that with FMA and then Dekker's.
     *
     * @param isRunTime whether the library supplies the period. The spec's own period then stands for one whose step is
     *     1, so that a residue in steps is also in its units.
     */
    public static List<Context> of(Spec spec, WorstCases worstCases, boolean isRunTime, Arithmetic.Editor editor) {
        Contract.require(!isRunTime || spec.step().equals(Dyadic.ONE), "a step at run time must count as 1");
        Contract.require(worstCases.areOf(spec.period(), spec.precision()), "the worst cases are of another period");
        Plumbing plumbing = new Plumbing(spec.precision());
        Map<Class<?>, Object> shared = new HashMap<>();
        return (spec.fmaFallback() ? Stream.of(true, false) : Stream.of(spec.fma()))
                .map(fma -> new Context(spec, worstCases, isRunTime, new Arithmetic(fma, "", editor), plumbing, shared))
                .toList();
    }

    public Spec spec() {
        return spec;
    }

    public WorstCases worstCases() {
        return worstCases;
    }

    public boolean isRunTime() {
        return isRunTime;
    }

    public Arithmetic math() {
        return math;
    }

    public Plumbing plumbing() {
        return plumbing;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** New parameters. */
    public Argument argument(Argument.Form form) {
        return new Argument(plumbing, form, Argument.parameters(plumbing.format(), form), null);
    }

    /** This variant's one instance of a type. */
    public <T> T once(Class<T> type, Maker<T> maker) throws Unproved, Refusal {
        return lookUp(own, type, maker);
    }

    /** The one instance that all the variants share, such as a table. */
    public <T> T shared(Class<T> type, Maker<T> maker) throws Unproved, Refusal {
        return lookUp(shared, type, maker);
    }

    /** What {@link #once} has made of a type. */
    public <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(own.get(type)));
    }

    private <T> T lookUp(Map<Class<?>, Object> made, Class<T> type, Maker<T> maker) throws Unproved, Refusal {
        Object found = made.get(type);
        if (found == null) {
            found = maker.make(this);
            made.put(type, found);
        }
        return type.cast(found);
    }

    /** Asks that a plain loop end after these statements of a kernel. It changes no result. */
    public void endLoopsAfter(Node... statements) {
        loopEnds.addAll(List.of(statements));
    }

    void add(Subclass kernels) {
        subclasses.add(kernels);
    }

    Theorem prove(Obligation obligation) throws Unproved {
        Theorem theorem = Prover.prove(obligation);
        ledger.add(theorem);
        return theorem;
    }

    /** What the printer takes. Each method must be one of the operations. */
    Program.Variant variant(List<Method> methods, List<Operation> operations) throws Unproved {
        this.methods = methods;
        Map<Type, Routine> products = new HashMap<>();
        if (!math.fma()) {
            for (Precision type : new LinkedHashSet<>(List.of(Precision.DOUBLE, spec.precision()))) {
                DekkerProof proof = DekkerProof.of(math, type);
                ledger.add(proof.theorem());
                products.put(Type.of(type), proof.routine());
            }
        }
        List<Offered> offered = new ArrayList<>();
        for (Method method : methods) {
            offered.add(method.offered(
                    operations.stream()
                            .filter(operation -> operation.name().equals(method.name()))
                            .findFirst()
                            .orElseThrow(),
                    plumbing));
        }
        for (int i = 0; i < methods.size(); i++) {
            if (methods.get(i).isPeriodic() && spec.wanted().has(methods.get(i).name())) {
                requireLongForms(offered.get(i), offered);
            }
            requireEveryLong(offered.get(i));
        }
        return new Program.Variant(math.fma(), offered, products, loopEnds, ledger, subclasses);
    }

    /** Without the wide forms, a reduction and a standalone class may throw for a long that is no value of the format. */
    private void requireEveryLong(Offered method) {
        boolean mayThrow = !spec.wanted().isWide(method.name())
                && (spec.wanted().isStandalone() || method.value().type().kind() == Type.Kind.REDUCTION);
        Contract.require(mayThrow || !method.refusesSomeLongs(), method.name() + " must take every long");
    }

    /** The contracts of a type that the methods of these names rest on. */
    public <T> List<T> used(Class<T> type, List<String> names) {
        return methods.stream()
                .filter(method -> names.contains(method.name()))
                .flatMap(method -> method.accuracy().kernels().stream())
                .map(kernel -> kernel instanceof List<?> withLimits ? withLimits.get(0) : kernel)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Java would otherwise round an integer on its way into the method. */
    private static void requireLongForms(Offered method, List<Offered> all) {
        for (int i = 0; i < method.parameters().size(); i++) {
            List<Type> types = new ArrayList<>(method.types());
            types.set(i, Type.LONG);
            Contract.require(
                    all.stream()
                            .anyMatch(other -> other.name().equals(method.name())
                                    && other.types().equals(types)),
                    method.name() + " would round a long");
        }
    }
}
