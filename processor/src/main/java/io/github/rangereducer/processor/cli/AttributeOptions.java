package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.design.Outcome;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Problem;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Wanted;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The annotation's attributes as options, for a command to take as a {@code @Mixin}. */
final class AttributeOptions {
    @Spec
    CommandSpec options = CommandSpec.create();

    @Option(
            names = "--period",
            order = 10,
            paramLabel = "EXPR",
            description = "The modulus, as an exact constant: 360, \"2*pi\", \"44100/440\". Default: 2*pi.")
    @Nullable
    String period;

    @Option(
            names = "--format",
            order = 11,
            paramLabel = "FORMAT",
            description = "binary64 (double; the default) or binary32 (float).")
    @Nullable
    Format format;

    @Option(
            names = "--rounding",
            order = 12,
            paramLabel = "MODE",
            description = "Of sin, cos, tan and the wraps: correct (the default), or faithful, which is under 1 ulp.")
    @Nullable
    Rounding rounding;

    @Option(
            names = "--fma",
            order = 13,
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Whether to use Math.fma. Default: true.")
    @Nullable
    Boolean fma;

    @Option(names = "--no-fma", hidden = true)
    void noFma(boolean value) {
        fma = !value;
    }

    @Option(
            names = "--fma-fallback",
            order = 14,
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Add a variant for CPUs without FMA, chosen when the class loads.")
    @Nullable
    Boolean fmaFallback;

    @Option(
            names = {"-n", "--n"},
            order = 15,
            paramLabel = "N",
            description = "A step is period / 2^(n+1). Default: 7, or 3 for binary32.")
    @Nullable
    Integer n;

    @Option(
            names = {"-m", "--m"},
            order = 16,
            paramLabel = "M",
            description = "Exponents to a table row, a power of two. Default: 16, or 8 for binary32, lowered until"
                    + " the proof holds.")
    @Nullable
    Integer m;

    @Option(
            names = "--limbs",
            order = 17,
            paramLabel = "COUNT",
            description = "Values in a table row: 4 (the default), 3, or 2 for binary32.")
    @Nullable
    Integer limbs;

    @Option(
            names = "--limb-bits",
            order = 18,
            paramLabel = "BITS",
            description = "The precision of every limb but the last. Default: 51, or 24 for binary32.")
    @Nullable
    Integer limbBits;

    @Option(
            names = "--budget",
            order = 19,
            paramLabel = "BUDGET",
            description = "How much the table may leave out: worst-case (the default) or fast-path.")
    @Nullable
    Budget budget;

    @Option(
            names = "--layout",
            order = 20,
            paramLabel = "LAYOUT",
            description = "Of the table: auto (the default), centered or normalized.")
    @Nullable
    Layout layout;

    /** What was written, without defaults. */
    Request request() {
        Map<Attribute, Object> written = new EnumMap<>(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            Object value = options.findOption(attribute.optionName()).getValue();
            if (value != null) {
                written.put(attribute, value);
            }
        }
        return new Request(written, Wanted.NOTHING);
    }

    /** The same, asking for what these methods need. */
    Request request(Collection<String> methods, boolean wide) throws Failure {
        Format format = request().format();
        for (Operation operation : Capabilities.OPERATIONS) {
            if (methods.contains(operation.name()) && !operation.formats().contains(format)) {
                throw new Failure(operation.name() + " is for --format binary64 only. " + operation.forFloats());
            }
        }
        Wanted wanted = Capabilities.wanted(format, methods, wide, true);
        if (wide && format == Format.BINARY32 && wanted.wide().isEmpty()) {
            throw new Failure("--wide: with --format binary32, only sin, cos, tan and sinCos have wide forms.");
        }
        return new Request(request().values(), wanted);
    }

    /** Fails with the compiler's messages, whose suggestions are spelt as options. */
    Design design(Request request) throws Failure {
        Outcome outcome = Designer.design(request, Notation.OPTIONS);
        Design design = outcome.design()
                .orElseThrow(() -> new Failure(
                        outcome.problems().stream().map(this::describe).collect(Collectors.joining("\n"))));
        request.requireMetBy(design.program().spec());
        return design;
    }

    /** Names the option at fault, where the compiler would point at the attribute. */
    private String describe(Problem problem) {
        return problem.blamed().stream()
                        .filter(request()::has)
                        .findFirst()
                        .map(attribute -> attribute.optionName() + ": ")
                        .orElse("")
                + problem.text();
    }
}
