package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.FrequencyProductProof;
import io.github.rangereducer.processor.proof.SumProof;
import io.github.rangereducer.processor.proof.Supplied;
import io.github.rangereducer.processor.routine.AnyPeriodProgram;
import io.github.rangereducer.processor.routine.Offered;
import io.github.rangereducer.processor.routine.Program;
import io.github.rangereducer.processor.schedule.Cuts;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Version;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Prints the library's kernels for periods at run time: one subclass of its class for a period for each variant. */
public final class AnyPeriodSource {
    public static final JavaName NAME = JavaName.topLevel(Names.RUNTIME + ".library", "AnyPeriod");

    /** The library's class that holds a period's values. */
    private static final String PARENT = "RunTimePeriod";

    private final List<AnyPeriodProof> proofs;
    private final Names names;
    private final Members members = new Members(Set.of());

    private AnyPeriodSource(List<AnyPeriodProof> proofs) {
        this.proofs = proofs;
        names = new Names(
                new Setting(Optional.empty(), NAME, false, Set.of(), Set.of(), Set.of(), List.of(), Optional.empty()));
    }

    /** The proofs are about the variants of the design. */
    public static String render(Design inSteps, List<AnyPeriodProof> proofs) {
        return new AnyPeriodSource(proofs).file(inSteps);
    }

    private String file(Design inSteps) {
        addConstants();
        EmbeddedSupport support = new EmbeddedSupport(names, Standalone.STRICT_RELEASE);
        DataSource data = new DataSource(inSteps.spec().period(), names, members, support);
        List<Program> programs = AnyPeriodProgram.of(inSteps, proofs);
        for (int i = 0; i < programs.size(); i++) {
            Program program = programs.get(i);
            Set<String> reserved = new HashSet<>();
            program.offered().forEach(offered -> reserved.add(offered.name()));
            Cuts cuts = new Cuts(inSteps.spec(), proofs.get(i).inSteps());
            addVariant(new Unit(program, cuts, names, new Members(reserved), data, true));
        }
        String type = Prose.javadoc(javadoc())
                + Prose.block(
                        "final class " + NAME.simpleName(),
                        "private " + NAME.simpleName() + "() {}\n\n" + members.print(false));
        StringBuilder header = new StringBuilder("package " + NAME.packageName() + ";\n\n");
        names.imports().forEach(name -> header.append("import ").append(name).append(";\n"));
        return header + "\n" + type;
    }

    private void addConstants() {
        addConstant("STEP_BITS", Supplied.STEP_BITS, "A period has 2 to this power steps.");
        addConstant("MAX_EXPONENT", Supplied.MAX_EXPONENT, "Bounds the exponents of the frequency and of the step.");
        addConstant(
                "PRODUCT_BITS", Math.getExponent(FrequencyProductProof.LIMIT), "A large x has 2 to this power steps.");
        addConstant("ROW_EXPONENTS", Supplied.ROW_EXPONENTS, "A row serves so many exponents of x.");
        addConstant("LIMBS", Supplied.LIMBS, "A row has so many limbs.");
        addConstant("LIMB_BITS", Supplied.LIMB_BITS, "Each limb holds so many more bits.");
    }

    private void addConstant(String name, int value, String doc) {
        members.add(Members.Section.CONSTANTS, Prose.javadoc(doc) + "static final int " + name + " = " + value + ";\n");
    }

    private void addVariant(Unit unit) {
        String name = names.nested(unit.program().fma() ? "WithFma" : "WithoutFma");
        unit.members()
                .add(
                        Members.Section.SCALAR_METHODS,
                        Prose.block(name + "(" + names.support("ExactPeriod") + " period)", "super(period);"));
        ArraySource arrays = new ArraySource(unit);
        for (Offered offered : unit.program().offered()) {
            unit.program().ledger().requireProved(List.of(offered.value()));
            Block body = new Block(unit, true);
            body.parameters(offered.parameters());
            Signature scalar = Signature.scalar(names, offered);
            body.line(scalar.returning(body.value(offered.value())));
            addPublic(unit, Members.Section.SCALAR_METHODS, scalar, body.toString());
            if (!offered.outputs().isEmpty()) {
                Signature whole = Signature.whole(names, offered);
                Signature ranged = whole.withRange();
                String call = arrays.helper(offered, ranged) + "(";
                String checked = whole.lengthChecks(names) + call + whole.arguments() + ", 0, x.length);";
                addPublic(unit, Members.Section.ARRAY_METHODS, whole, checked);
                addPublic(unit, Members.Section.ARRAY_METHODS, ranged, call + ranged.arguments() + ");");
            }
        }
        members.add(
                Members.Section.ARRAY_HELPERS,
                Prose.block(
                        "static final class " + name + " extends " + PARENT,
                        unit.members().print(false)));
    }

    private static void addPublic(Unit unit, Members.Section section, Signature signature, String body) {
        unit.members().add(section, "@Override\n" + Prose.block("public " + signature.declaration(), body));
    }

    private String javadoc() {
        StringBuilder text = new StringBuilder("The kernels for a period that is known only at run time.\n\n"
                + "<p>Generated by RangeReducer " + Version.CURRENT + "; do not edit. They are proved for all values"
                + " that a {@link " + PARENT + "} can supply. sin, cos and tan are correctly rounded, and the wraps"
                + " are under 1 ulp.\n");
        for (AnyPeriodProof proof : proofs) {
            text.append("\n<p>" + (proof.inSteps().fma() ? "With" : "Without") + " FMA, in steps:\n<ul>\n");
            for (Map.Entry<String, SumProof.Residual> reduction : proof.reductions()) {
                text.append("  <li>" + reduction.getKey() + " is off by at most "
                        + Figures.bound(reduction.getValue().error()) + ", and its low part is at most "
                        + Figures.bound(reduction.getValue().low()) + ".\n");
            }
            double wraps =
                    Math.max(proof.centered().relativeError(), proof.mod().relativeError());
            text.append("  <li>A wrap that stands is within " + Figures.bound(wraps)
                    + ", relative, before it rounds.\n</ul>\n");
        }
        return text.toString();
    }
}
