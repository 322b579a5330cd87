package io.github.rangereducer.processor.routine;

import static io.github.rangereducer.processor.spec.Figures.bound;

import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.Certificate.Claim;
import io.github.rangereducer.processor.ir.Certificate.Section;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.MBounds;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Notation;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What was proved, as the class's Javadoc and as its {@code Certificate}. */
final class Certificates {
    private static final List<String> REDUCE = List.of("reduce", "reduceInSteps");
    private static final List<String> WRAPS = List.of("remainder", "mod");
    private static final List<String> TRIG = List.of("sin", "cos", "tan", "sinCos");
    private static final List<String> FILLS = List.of("fillSin", "fillCos", "fillCosSin");

    private final Design design;
    private final Spec spec;

    private Certificates(Design design) {
        this.design = design;
        spec = design.spec();
    }

    static Certificate of(Design design) {
        Certificates of = new Certificates(design);
        List<Section> sections = new ArrayList<>(List.of(
                new Section("Proved for every finite x", false, of.errors()),
                section("The table", List.of(), of.table()),
                of.wide(),
                of.oscillator()));
        if (of.spec.trig()) {
            sections.add(3, of.trig());
        }
        String summary = format("Reduces %s values modulo %s.", of.spec.format(), of.spec.period().text());
        return new Certificate(summary, design.figures(), sections, Optional.of(of.outsideCheck()));
    }

    private Certificate.Check outsideCheck() {
        boolean hasMargins = spec.trig() && spec.rounding() == Rounding.CORRECT;
        Map<Attribute, Object> options = new EnumMap<>(Attribute.class);
        for (Attribute attribute : Attribute.values()) {
            if (attribute != Attribute.ROUNDING) {
                options.put(attribute, attribute.valueIn(spec));
            }
        }
        return new Certificate.Check("This command has Gappa and Sollya check the reduction of a single value, and bound its absolute error."
                + (hasMargins ? " They also check the margins of the rounding tests of sin and cos." : "")
                + " The index that it writes gives the bounds, and lists what stays trusted.", Notation.COMMAND
                + "prove " + Notation.OPTIONS.spell(options) + (hasMargins ? " --trig" : "")
                + " --out proofs --check");
    }

    private static Section section(String title, List<String> methods, List<String> items) {
        return new Section(title, false, items.stream().map(item -> new Claim(methods, item)).toList());
    }

    private static Claim claim(List<String> methods, String template, Object... arguments) {
        return new Claim(methods, format(template, arguments));
    }

    private List<Claim> errors() {
        return List.of(
                claim(List.of("reduce"), "The error of reduce is at most %s.", bound(design.absoluteError())),
                claim(List.of("reduceInSteps"), "The error of reduceInSteps is at most %s.", bound(design.stepError())),
                Double.isInfinite(design.relativeError())
                        ? claim(REDUCE, "The relative error of {} has no bound.")
                        : claim(REDUCE, "The relative error of {} is at most %s, where |x / step| is at least 2^%d.",
                                bound(design.relativeError()), spec.format().relativeFrom()),
                claim(REDUCE, "The true residual is within 1/2 + %s steps of zero. The pair hi + lo need not be normalised.",
                        bound(Math.max(0, design.maxResidual() - 0.5))),
                design.hasFaithfulRemainder()
                        ? claim(WRAPS, "The results of {} are under 1 ulp: within %s, relative, before they round.",
                                bound(design.wrapRelativeError()))
                        : claim(WRAPS, "The results of {} are within 1 ulp plus %s, modulo the period.", bound(design.wrapExcess())),
                claim(List.of("mod"), "The exception is that mod stays below the rounded period, which can cost about 1.5 ulp there."),
                claim(List.of(),
                        "No x comes nearer to a non-zero multiple of the step, without being one, than %s steps. That is at x ="
                                + " %s.",
                        Figures.decimal(design.worstCase().distance()),
                        Double.toHexString(design.worstCase().input()) + (spec.format() == Format.BINARY32 ? "f" : "")));
    }

    private List<String> table() {
        MBounds bounds = design.bounds();
        List<String> items = new ArrayList<>();
        items.add(format(
                "It has %d rows in %d bytes. Each row but the first serves %d exponents of x; the limbs are long enough"
                        + " for up to %d.",
                design.table().rows().size(),
                design.table().bytes(),
                spec.m(),
                Math.min(bounds.span().value(), bounds.quotient().value())));
        items.add(format(
                "The bits that the rows leave out cost at most %s steps, which meets the budget of 2^%d.",
                bound(design.table().truncationError()), bounds.log2Budget()));
        if (design.variants().get(0).reduction().kernel().options().guarded()) {
            items.add("The kernel is guarded: in some row the fraction of a step may round, so its error is kept.");
        }
        if (spec.period().rational().isPresent()) {
            items.add("The period is rational, and an exact multiple of the step gives exactly zero.");
        }
        return items;
    }

    private Section wide() {
        List<Claim> claims = new ArrayList<>();
        if (spec.has(Feature.WIDE_REDUCE)) {
            claims.add(claim(List.of("reduce"), "The error of reduce is at most %s, with no relative bound.", bound(design.wideAbsoluteError())));
            claims.add(claim(List.of("reduceInSteps"), "The error of reduceInSteps is at most %s, with no relative bound.", bound(design.wideStepError())));
        }
        claims.add(claim(WRAPS, "The bounds of {} are the same."));
        claims.add(claim(List.of("centeredMod", "fraction"), "The results of {} are under 1 ulp, for a double too, unless that would leave their intervals."));
        claims.add(claim(List.of("quotient"), "quotient is exact."));
        claims.add(claim(TRIG, "The rounding of {} is the same."));
        claims.add(new Claim(List.of("remainder", "mod", "centeredMod", "fraction", "quotient", "sin", "cos", "tan", "sinCos"),
                "A result that is in doubt is computed again with more bits." + storedPeriodLimit()));
        String arguments = spec.format() == Format.BINARY64 ? "long, and every pair of finite doubles" : "long";
        return new Section("Proved for every " + arguments, true, claims);
    }

    private Section oscillator() {
        String promise = "A sample stands only if the whole interval of its error rounds to it. The others are computed"
                + " again with more bits, so every sample is the nearest value." + storedPeriodLimit();
        return section("Proved for every index and finite phase", FILLS, List.of(promise));
    }

    private Section trig() {
        return section(
                "{}, with rounding = " + spec.rounding(), TRIG,
                List.of(
                        polynomials(),
                        format(
                                "Cody and Waite's short reduction is proved below %s, and the table's for every x.",
                                byVariant(proof -> "2^"
                                        + Math.getExponent(
                                                proof.shortReduction().limit()))),
                        spec.rounding() == Rounding.CORRECT
                                ? "Before it rounds, the fast path is within " + bound(design.fastTrigError())
                                        + " of sin and cos, and that times 1 + tan^2 of tan. A result stands only if the"
                                        + " whole interval of its error rounds to it. The others are computed again with"
                                        + " more bits, so every result is the nearest value." + storedPeriodLimit()
                                : "The relative error before rounding is at most " + bound(design.trigRelativeError())
                                        + ". Every result is under 1 ulp, even a subnormal one, which rounds twice."));
    }

    private String polynomials() {
        String table = spec.n() == 1 ? "no table of sines" : "a table of " + (2 << spec.n()) + " sines";
        String degrees =
                byVariant(proof -> proof.degrees().stream().map(String::valueOf).collect(Collectors.joining(", ")));
        String direct = design.variants()
                .get(0)
                .trig()
                .flatMap(TrigProof::direct)
                .map(proof -> format(
                        " For small inputs, %s take one of degree %d instead, over half a period.",
                        spec.n() == 1 ? "sin and cos" : "the array forms of sin and cos", proof.degree()))
                .orElse("");
        return format("They use %s, and polynomials of degrees %s.", table, degrees) + direct;
    }

    private String storedPeriodLimit() {
        return spec.period().isTwoPi() || spec.period().rational().isPresent()
                ? ""
                : " The stored period is finite: if it was built to need more for some x, that call throws"
                        + " ArithmeticException.";
    }

    /** A figure of the first variant, followed by the fallback's if that differs. */
    private String byVariant(Function<TrigProof, String> figure) {
        List<String> figures = design.variants().stream()
                .map(variant -> figure.apply(variant.trig().orElseThrow()))
                .distinct()
                .toList();
        return figures.get(0) + (figures.size() == 1 ? "" : " (without FMA, " + figures.get(1) + ")");
    }

    private static String format(String template, Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
