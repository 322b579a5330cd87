package io.github.rangereducer.processor.certify;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.contract.Inverses;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Programs;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.period.PeriodException;
import io.github.rangereducer.processor.phase.contract.GivenAngle;
import io.github.rangereducer.processor.phase.contract.Phases;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.reduce.contract.Rows;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.processor.table.WorstCases;
import io.github.rangereducer.processor.trig.contract.Trig;
import io.github.rangereducer.processor.wrap.WrapMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A spec, proved.
 *
 * @param variants what each was proved with: one, or with {@code fmaFallback} the FMA variant and then Dekker's
 */
public record Design(Spec spec, List<Context> variants, Program program) {
    /** For a fixed period. The editor changes nothing but in the mutation tests. */
    public static Design of(Spec spec, WorstCases worstCases, Arithmetic.Editor editor) throws Refusal {
        Validation.require(spec);
        List<Context> variants = Context.of(spec, worstCases, false, editor);
        boolean reduces = spec.wanted().methods().isEmpty()
                || !new Inverses().names().containsAll(spec.wanted().methods());
        String summary = (reduces
                        ? "Reduces " + spec.format() + " values modulo "
                        : "Gives " + spec.format() + " angles, where a whole turn is ")
                + spec.period().text() + ".";
        return of(variants, Capabilities.ALL, List.of(), summary, Optional.of(outsideCheck(spec)));
    }

    /** For the library, which supplies a period at run time to all the methods of some capabilities. */
    public static Design atRunTime(List<Capability> capabilities, String summary, Arithmetic.Editor editor)
            throws Refusal {
        Set<String> names = capabilities.stream()
                .flatMap(capability -> capability.names().stream())
                .collect(Collectors.toSet());
        List<Node> constants = new ArrayList<>(Supplied.constants());
        constants.add(Node.constant("PRODUCT_BITS", Reductions.PRODUCT_BITS, "A large x has 2 to this power steps."));
        List<Context> variants = ofLibrary(1 << Supplied.STEP_BITS, new Wanted(names, names, false), true, editor);
        return of(variants, capabilities, constants, summary, Optional.empty());
    }

    /** For the library, which supplies the angles of a phase, in turns. */
    public static Design ofPhases(Arithmetic.Editor editor) throws Refusal {
        String summary = "The kernels for a phase, proved for every angle that the runtime can supply.";
        List<Context> variants = ofLibrary(1, Wanted.NOTHING, false, editor);
        return of(variants, List.of(new Phases()), GivenAngle.constants(), summary, Optional.empty());
    }

    private static List<Context> ofLibrary(int length, Wanted wanted, boolean isRunTime, Arithmetic.Editor editor) {
        Request request =
                new Request(Map.of(Attribute.N, Supplied.STEP_BITS - 1, Attribute.FMA_FALLBACK, true), wanted);
        Period period;
        try {
            period = Period.parse(Integer.toString(length));
        } catch (PeriodException e) {
            throw new IllegalStateException(e);
        }
        Spec spec = request.toSpec(period, request.format().defaultM(), request.defaultLimbBits());
        return Context.of(spec, new WorstCases(period, spec.precision()), isRunTime, editor);
    }

    private static Design of(
            List<Context> variants,
            List<Capability> capabilities,
            List<Node> constants,
            String summary,
            Optional<Certificate.Check> check)
            throws Refusal {
        Spec spec = variants.get(0).spec();
        List<List<Method>> methods = new ArrayList<>();
        try {
            for (Context variant : variants) {
                List<Method> own = new ArrayList<>();
                for (Capability capability : capabilities) {
                    own.addAll(capability.methods(variant));
                }
                methods.add(own);
            }
            return new Design(spec, variants, Programs.of(variants, methods, capabilities, constants, summary, check));
        } catch (Unproved e) {
            throw new Refusal(Refusal.SIZES, Message.UNPROVED, spec.m(), spec.n(), e.otherwise());
        }
    }

    private static Certificate.Check outsideCheck(Spec spec) {
        boolean hasMargins = spec.wanted().hasAny(Trig.NAMES) && spec.rounding() == Rounding.CORRECT;
        Map<Attribute, Object> options = spec.attributes();
        options.remove(Attribute.ROUNDING);
        return new Certificate.Check(
                "This command has Gappa and Sollya check the reduction of a single value, and bound its absolute error."
                        + (hasMargins ? " They also check the margins of the rounding tests of sin and cos." : "")
                        + " The index that it writes gives the bounds, and lists what stays trusted.",
                Notation.COMMAND + "prove " + Notation.OPTIONS.spell(options) + (hasMargins ? " --trig" : "")
                        + " --out proofs --check");
    }

    /** The certificate, by the names of its accessors. It leaves out those that claim nothing of this design. */
    public Map<String, Number> figures() {
        return program.certificate().figures();
    }

    /** One of those, which is infinite if it is left out. */
    public double figure(String accessor) {
        return figures().getOrDefault(accessor, Double.POSITIVE_INFINITY).doubleValue();
    }

    /** The table, which the variants share. */
    public Rows rows() {
        return variants.get(0).find(TableReduction.class).orElseThrow().rows();
    }

    /** Whether the table alone keeps {@code remainder} and {@code mod} under 1 ulp. */
    public boolean hasFaithfulRemainder() {
        return variants.stream().allMatch(WrapMethods::hasFaithfulTable);
    }
}
