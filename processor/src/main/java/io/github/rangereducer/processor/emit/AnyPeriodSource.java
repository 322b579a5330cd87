package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Prints the library's kernels for periods at run time: one subclass of its class for a period for each variant. */
public final class AnyPeriodSource {
    public static final JavaName NAME = JavaName.topLevel(Names.RUNTIME + ".library", "AnyPeriod");

    /** The library's class that holds a period's values. */
    private static final String PARENT = "RunTimePeriod";

    private final Program program;
    private final Names names;
    private final Members members = new Members(Set.of());

    private AnyPeriodSource(Program program) {
        this.program = program;
        names = new Names(
                new Setting(Optional.empty(), NAME, false, Set.of(), Set.of(), Set.of(), List.of(), Optional.empty()));
    }

    public static String render(Program program) {
        return new AnyPeriodSource(program).file();
    }

    private String file() {
        program.constants().forEach(constant -> addConstant(constant.name(), (int) constant.value(), constant.comment()));
        EmbeddedSupport support = new EmbeddedSupport(names, Standalone.STRICT_RELEASE);
        DataSource data = new DataSource(program.spec().period(), names, members, support);
        for (Program.Variant variant : program.variants()) {
            Set<String> reserved = new HashSet<>();
            variant.offered().forEach(offered -> reserved.add(offered.name()));
            addVariant(new Unit(program, variant, names, new Members(reserved), data));
        }
        String type = Prose.javadoc(CertificateProse.javadoc(program, List.of()))
                + Prose.block(
                        "final class " + NAME.simpleName(),
                        "private " + NAME.simpleName() + "() {}\n\n" + members.print(false));
        StringBuilder header = new StringBuilder("package " + NAME.packageName() + ";\n\n");
        names.imports().forEach(name -> header.append("import ").append(name).append(";\n"));
        return header + "\n" + type;
    }

    private void addConstant(String name, int value, String doc) {
        members.add(Members.Section.CONSTANTS, Prose.javadoc(doc) + "static final int " + name + " = " + value + ";\n");
    }

    private void addVariant(Unit unit) {
        String name = names.nested(unit.variant().fma() ? "WithFma" : "WithoutFma");
        unit.members()
                .add(
                        Members.Section.SCALAR_METHODS,
                        Prose.block(name + "(" + names.support("ExactPeriod") + " period)", "super(period);"));
        ArraySource arrays = new ArraySource(unit);
        for (Offered offered : unit.variant().offered()) {
            unit.variant().proofs().requireProved(List.of(offered.value()));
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
                        "@SuppressWarnings(\"serial\")\nstatic final class " + name + " extends " + PARENT,
                        unit.members().print(false)));
    }

    private static void addPublic(Unit unit, Members.Section section, Signature signature, String body) {
        unit.members().add(section, "@Override\n" + Prose.block("public " + signature.declaration(), body));
    }
}
