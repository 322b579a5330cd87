package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Members.Section;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.proof.OscillatorProof;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Puts a generated class together, in reading order: the certificate, the scalar methods, the arrays and the data. */
public final class ReducerSource {
    private final Program program;
    private final List<OscillatorProof> oscillators;
    private final Selection selection;
    private final Setting setting;
    private final Names names;
    private final Set<String> reserved;
    private final Members members;
    private final EmbeddedSupport support;
    private final List<Unit> units = new ArrayList<>();
    private final List<ArraySource> arrays = new ArrayList<>();

    /** With two variants, the abstract methods that each implements. */
    private final StringBuilder shared = new StringBuilder();

    private ReducerSource(Program program, List<OscillatorProof> oscillators, Selection selection, Setting setting) {
        this.program = program;
        this.oscillators = oscillators;
        this.selection = selection;
        this.setting = setting;
        names = new Names(setting);
        List<Program.Variant> programs = program.variants();
        reserved = new HashSet<>(setting.methodNames());
        programs.get(0).offered().forEach(offered -> reserved.add(offered.name()));
        members = new Members(reserved);
        support = new EmbeddedSupport(names, release());
        DataSource data = new DataSource(program.spec().period(), names, members, support);
        for (int i = 0; i < programs.size(); i++) {
            
            units.add(new Unit(
                    program, programs.get(i), names, programs.size() == 1 ? members : new Members(reserved), data));
            arrays.add(new ArraySource(units.get(i)));
        }
    }

    public static String render(Program program, List<OscillatorProof> oscillators, Selection selection, Setting setting) {
        return inAscii(new ReducerSource(program, oscillators, selection, setting).file());
    }

    /** The file is read in the build's source encoding, which need not hold the user's names. */
    private static String inAscii(String source) {
        StringBuilder ascii = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c <= '~') {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }

    private int release() {
        return setting.standalone().map(Standalone::release).orElse(Standalone.STRICT_RELEASE);
    }

    private boolean isStatic() {
        return setting.contract().isEmpty();
    }

    private String file() {
        
        List<Offered> offered = units.get(0).variant().offered();
        for (int i = 0; i < offered.size(); i++) {
            addScalar(i);
            if (!offered.get(i).value().type().kind().parts().isEmpty()) {
                addIntoArray(i);
            }
        }
        if (selection.signatures().contains("certificate()")) {
            Signature accessor = new Signature(names.runtime("Certificate"), "certificate", List.of(), List.of());
            addPublic(Section.SCALAR_METHODS, accessor, () -> accessor.returning(certificate()));
        }
        for (int i = 0; i < offered.size(); i++) {
            if (!offered.get(i).outputs().isEmpty()) {
                addArrays(i);
            }
        }
        OscillatorSource oscillator = new OscillatorSource(oscillators, units, members, support);
        for (Signature fill : OscillatorSource.signatures()) {
            addPublic(Section.ARRAY_METHODS, fill, () -> oscillator.body(fill));
        }
        if (!shared.isEmpty()) {
            addVariants();
        }
        if (setting.standalone().isEmpty()) {
            ValueSource.add(program.spec().period(), setting, names, members);
        }
        String self = setting.implementation().simpleName();
        String instance = "/** The only instance. It has no state, and is thread-safe. */\n" + "public static final "
                + self + " INSTANCE = new " + self + "();\n\n";
        String printed = members.print(setting.standalone().isPresent());
        String check = setting.standalone().isEmpty() ? VersionCheck.source(names, setting.implementation()) : "";
        String body =
                check + (isStatic() ? "" : instance) + "private " + self + "() {}\n\n" + printed + ownClasses(printed);
        String type = Prose.javadoc(CertificateProse.javadoc(program, offered)) + suppression() + Prose.block(declaration(), body);
        return header() + type;
    }

    private String certificate() {
        String type = names.runtime("Certificate");
        StringBuilder calls = new StringBuilder(type + ".builder()");
        program.certificate().figures().forEach((accessor, figure) -> {
            Type kind = figure instanceof Integer ? Type.INT : Type.DOUBLE;
            calls.append("\n        ." + accessor + "(" + Literals.of(names, kind, figure.doubleValue()) + ")");
        });
        return members.constant(Section.CONSTANTS, type, "CERTIFICATE", calls + "\n        .build()", "The figures of this class's Javadoc, in full.");
    }

    /** What a standalone class has in place of the runtime's. */
    private String ownClasses(String printedMembers) {
        StringBuilder classes = new StringBuilder();
        names.plainRecords().forEach((type, name) -> classes.append('\n').append(PlainRecord.source(type, name)));
        List<String> embedded = support.classesFor(printedMembers);
        if (!embedded.isEmpty()) {
            classes.append("\n// The rest is what the methods above need of RangeReducer's support code.\n");
            embedded.forEach(source -> classes.append('\n').append(source));
        }
        return classes.toString();
    }

    private String header() {
        String packageName = setting.implementation().packageName();
        StringBuilder header = new StringBuilder();
        setting.standalone()
                .flatMap(Standalone::command)
                .ifPresent(command -> header.append("// To generate this file again, run:\n// " + command + "\n\n"));
        header.append(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
        names.imports().forEach(name -> header.append("import ").append(name).append(";\n"));
        return header.append(names.imports().isEmpty() ? "" : "\n").toString();
    }

    private String suppression() {
        List<String> warnings = new ArrayList<>(setting.suppressedWarnings());
        if (release() < Standalone.STRICT_RELEASE) {
            warnings.add("strictfp"); // From JDK 17, -Xlint:all calls the modifier needless at any release.
        }
        String quoted = '"' + String.join("\", \"", warnings) + '"';
        return warnings.isEmpty()
                ? ""
                : "@" + names.lang("SuppressWarnings") + "(" + (warnings.size() == 1 ? quoted : "{" + quoted + "}")
                        + ")\n";
    }

    private String declaration() {
        StringJoiner interfaces = new StringJoiner(", ", " implements ", "").setEmptyValue("");
        if (!isStatic()) {
            interfaces.add(names.contract());
        }
        selection.interfaces().forEach(name -> interfaces.add(names.runtime(name)));
        if (setting.standalone().isEmpty()) {
            interfaces.add(names.of("java.io", "Serializable"));
        }
        // Before Java 17 a JVM may otherwise use a wider exponent, which the proofs do not allow for.
        String strict = release() < Standalone.STRICT_RELEASE ? "strictfp " : "";
        return (setting.isPublic() ? "public " : "") + "final " + strict + "class "
                + setting.implementation().simpleName() + interfaces;
    }

    private void addScalar(int index) {
        Offered offered = units.get(0).variant().offered().get(index);
        if (selection.signatures().contains(Signature.scalarKey(names, offered))) {
            Signature signature = Signature.scalar(names, offered);
            addScalar(index, signature, (body, value) -> body.line(signature.returning(body.value(value))));
        }
    }

    private void addIntoArray(int index) {
        Signature signature =
                Signature.intoArray(names, units.get(0).variant().offered().get(index));
        String array = signature.names().get(signature.names().size() - 1);
        addScalar(index, signature, (body, value) -> {
            Node result = value.named("result");
            int first = value.type().kind().parts().size() - 2;
            // The second element goes first, so that an array that is too short stays as it was.
            body.line(array + "[1] = " + body.value(result.part(first + 1)) + ";");
            body.line(array + "[0] = " + body.value(result.part(first)) + ";");
            if (first > 0) {
                body.line(signature.returning(body.value(result.part(0))));
            }
        });
    }

    /** The last argument writes what the method does with its value. */
    private void addScalar(int index, Signature signature, BiConsumer<Block, Node> deliver) {
        addPublic(
                Section.SCALAR_METHODS,
                signature,
                () -> work(Section.SCALAR_METHODS, signature, variant -> {
                    Unit unit = units.get(variant);
                    Offered offered = unit.variant().offered().get(index);
                    unit.variant().proofs().requireProved(List.of(offered.value()));
                    List<String> all = signature.names();
                    Block body = new Block(
                            unit,
                            true,
                            all.subList(offered.parameters().size(), all.size()).toArray(String[]::new));
                    body.parameters(offered.parameters());
                    deliver.accept(body, offered.value());
                    return body.toString();
                }));
    }

    private void addArrays(int index) {
        Signature whole =
                Signature.whole(names, units.get(0).variant().offered().get(index));
        Signature ranged = whole.withRange();
        IntFunction<String> helper = variant -> arrays.get(variant)
                .helper(units.get(variant).variant().offered().get(index), ranged);
        addPublic(Section.ARRAY_METHODS, whole, () -> {
            return whole.lengthChecks(names)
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
        members.add(
                section,
                isStatic()
                        ? Members.method(
                                MethodDocs.of(signature), "public static " + signature.declaration(), statements)
                        : override("public " + signature.declaration(), statements));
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
                            units.get(i).members().print(setting.standalone().isPresent())));
        }
    }
}
