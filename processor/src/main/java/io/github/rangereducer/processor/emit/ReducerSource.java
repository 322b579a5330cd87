package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Members.Section;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.routine.Offered;
import io.github.rangereducer.processor.routine.Program;
import io.github.rangereducer.processor.schedule.Cuts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Puts a generated class together, in reading order: the certificate, the scalar methods, the arrays and the data. */
public final class ReducerSource {
    private final Design design;
    private final Selection selection;
    private final Setting setting;
    private final Names names;
    private final Set<String> reserved;
    private final Members members;
    private final List<Unit> units = new ArrayList<>();
    private final List<ArraySource> arrays = new ArrayList<>();

    /** With two variants, the abstract methods that each implements. */
    private final StringBuilder shared = new StringBuilder();

    private ReducerSource(Design design, Selection selection, Setting setting) {
        this.design = design;
        this.selection = selection;
        this.setting = setting;
        names = new Names(setting);
        List<Program> programs = Program.of(design);
        reserved = new HashSet<>(setting.methodNames());
        programs.get(0).offered().forEach(offered -> reserved.add(offered.name()));
        members = new Members(reserved);
        DataSource data = new DataSource(design.spec().period(), names, members);
        for (int i = 0; i < programs.size(); i++) {
            Cuts cuts = new Cuts(design.spec(), design.variants().get(i));
            units.add(new Unit(
                    programs.get(i), cuts, names, programs.size() == 1 ? members : new Members(reserved), data));
            arrays.add(new ArraySource(units.get(i)));
        }
    }

    public static String render(Design design, Selection selection, Setting setting) {
        return new ReducerSource(design, selection, setting).file();
    }

    private String file() {
        CertificateSource certificate = new CertificateSource(design);
        List<Offered> offered = units.get(0).program().offered();
        for (int i = 0; i < offered.size(); i++) {
            addScalar(i);
        }
        Signature accessor = new Signature(names.runtime("Certificate"), "certificate", List.of(), List.of());
        addPublic(Section.SCALAR_METHODS, accessor, () -> accessor.returning(certificate.constant(names, members)));
        for (int i = 0; i < offered.size(); i++) {
            if (!offered.get(i).outputs().isEmpty()) {
                addArrays(i);
            }
        }
        if (units.size() > 1) {
            addVariants();
        }
        String self = setting.implementation().simpleName();
        String body = "/** The only instance. It has no state, and is thread-safe. */\n"
                + "public static final " + self + " INSTANCE = new " + self + "();\n\n"
                + "private " + self + "() {}\n\n" + members.print();
        String type = Prose.javadoc(certificate.javadoc()) + suppression() + Prose.block(declaration(), body);
        return header() + type;
    }

    private String header() {
        String packageName = setting.implementation().packageName();
        StringBuilder header = new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
        names.imports().forEach(name -> header.append("import ").append(name).append(";\n"));
        return header.append(names.imports().isEmpty() ? "" : "\n").toString();
    }

    private String suppression() {
        List<String> warnings = setting.suppressedWarnings();
        String quoted = '"' + String.join("\", \"", warnings) + '"';
        return warnings.isEmpty()
                ? ""
                : "@" + names.lang("SuppressWarnings") + "(" + (warnings.size() == 1 ? quoted : "{" + quoted + "}")
                        + ")\n";
    }

    private String declaration() {
        StringJoiner interfaces = new StringJoiner(", ").add(names.contract());
        selection.interfaces().forEach(name -> interfaces.add(names.runtime(name)));
        return (setting.isPublic() ? "public " : "") + "final class "
                + setting.implementation().simpleName() + " implements " + interfaces;
    }

    private void addScalar(int index) {
        Signature signature =
                Signature.scalar(names, units.get(0).program().offered().get(index));
        addPublic(
                Section.SCALAR_METHODS,
                signature,
                () -> work(Section.SCALAR_METHODS, signature, variant -> {
                    Unit unit = units.get(variant);
                    Offered offered = unit.program().offered().get(index);
                    unit.program().ledger().requireProved(List.of(offered.value()));
                    Block body = new Block(unit, true);
                    body.parameters(offered.parameters());
                    String value = body.value(offered.value());
                    return body + signature.returning(value);
                }));
    }

    private void addArrays(int index) {
        Signature whole =
                Signature.whole(names, units.get(0).program().offered().get(index));
        Signature ranged = whole.withRange();
        IntFunction<String> helper = variant -> arrays.get(variant)
                .helper(units.get(variant).program().offered().get(index), ranged);
        addPublic(Section.ARRAY_METHODS, whole, () -> {
            StringBuilder checks = new StringBuilder();
            for (String output : whole.names().subList(1, whole.names().size())) {
                checks.append(names.support("Lanes") + ".checkLength(x.length, " + output + ".length);\n");
            }
            return checks
                    + work(
                            Section.ARRAY_METHODS,
                            whole,
                            variant -> helper.apply(variant) + "(" + whole.arguments() + ", 0, x.length);");
        });
        addPublic(
                Section.ARRAY_METHODS,
                ranged,
                () -> work(
                        Section.ARRAY_METHODS,
                        ranged,
                        variant -> helper.apply(variant) + "(" + ranged.arguments() + ");"));
    }

    /** The user's default method wins over ours, but the class has to say so. */
    private void addPublic(Section section, Signature signature, Supplier<String> body) {
        if (!selection.signatures().contains(signature.key())) {
            return;
        }
        String statements = setting.defaultMethods().contains(signature.key())
                ? signature.delegatingTo(names.contract() + ".super")
                : body.get();
        members.add(section, override("public " + signature.declaration(), statements));
    }

    private String override(String declaration, String body) {
        return "@" + names.lang("Override") + "\n" + Prose.block(declaration, body);
    }

    /** The body of the one variant, or else a call of whichever is in use. The JIT inlines that, and adds no branch. */
    private String work(Section section, Signature signature, IntFunction<String> bodyOfVariant) {
        if (units.size() == 1) {
            return bodyOfVariant.apply(0);
        }
        shared.append(shared.isEmpty() ? "" : "\n").append("abstract " + signature.declaration() + ";\n");
        for (int i = 0; i < units.size(); i++) {
            units.get(i).members().add(section, override(signature.declaration(), bodyOfVariant.apply(i)));
        }
        return signature.delegatingTo("VARIANT");
    }

    private void addVariants() {
        String parent = names.nested("Variant");
        List<String> classes = List.of(names.nested("WithFma"), names.nested("WithoutFma"));
        String choice = "\n        " + names.support("HardwareFma") + ".isAvailable() ? new " + classes.get(0)
                + "() : new " + classes.get(1) + "()";
        members.add(
                Section.ARRAY_HELPERS,
                "/** Does the work. */\nprivate static final " + parent + " VARIANT =" + choice + ";\n");
        members.add(Section.ARRAY_HELPERS, Prose.block("private abstract static class " + parent, shared.toString()));
        for (int i = 0; i < units.size(); i++) {
            members.add(
                    Section.ARRAY_HELPERS,
                    Prose.block(
                            "private static final class " + classes.get(i) + " extends " + parent,
                            units.get(i).members().print()));
        }
    }
}
