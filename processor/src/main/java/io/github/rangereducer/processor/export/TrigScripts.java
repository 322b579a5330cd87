package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.reduce.contract.ReductionProof;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.Angles;
import io.github.rangereducer.processor.trig.DirectKernels;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.TrigKernels;
import io.github.rangereducer.processor.trig.contract.DirectPair;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Pairs each correctly rounded sine of one variant with each reduction that feeds it, and makes a claim of each pair. */
final class TrigScripts {
    private static final String ENCLOSED = ", the true value lies between the ends of the rounding test";

    private final Design design;
    private final Spec spec;
    private final Context variant;
    private final TrigKernels kernels;
    private final String prefix;
    private final TableScript table;
    private final SinesScript sines;
    private final Folder folder;

    /** A wave whose scripts are written. */
    private record Written(ProvedWave wave, Premises premises, List<String> exactSteps) {}

    TrigScripts(Design design, Context variant, String prefix, TableScript table, SinesScript sines, Folder folder) {
        this.design = design;
        this.variant = variant;
        this.prefix = prefix;
        this.table = table;
        this.sines = sines;
        this.folder = folder;
        spec = design.spec();
        kernels = variant.find(TrigKernels.class).orElseThrow();
    }

    void write() throws Unproved {
        Evaluator evaluator = kernels.evaluator();
        Tolerance tolerance = evaluator.tolerance();
        Angles.Fixed reductions = kernels.angles().fixed().orElseThrow();
        Written sine = wave(
                "sine", evaluator.sine(), tolerance, Curve.COSINE, spec.n() == 1 ? Curve.SINE : Curve.SINE_OVER_OMEGA);
        Node limit = reductions.small().limit();
        claim(
                "sineAfterShort",
                "In sineAt, after the short reduction of " + range(limit) + ENCLOSED,
                afterShort("short", reductions.small(), limit, tolerance, sine),
                sine);
        Node slack = tolerance
                .admit(reductions.table().inUnits(newValue(), reductions.isRough()))
                .slack();
        ReductionScripts.Feed feed = new ReductionScripts.Feed(sine.premises(), slack.value());
        ReductionProof large = reductions.table().proof(reductions.isRough());
        claim(
                "sineAfterTable",
                "In sineAt, after the table's reduction with " + slack.name() + ENCLOSED,
                new ReductionScripts(design, large, table, Optional.of(feed), folder).write(prefix, "large"),
                sine);

        DirectKernels direct = kernels.direct();
        if (direct.ofValues().isPresent()) {
            direct(direct.ofValues().get());
        }
        if (direct.pair().isPresent()) {
            directPair(direct.pair().get());
        }
    }

    private Argument newValue() {
        return variant.argument(Argument.Form.VALUE);
    }

    private void direct(DirectKernels.OfValues direct) throws Unproved {
        Tolerance tolerance = direct.kernel().tolerance();
        Written sine = wave("direct", direct.kernel().kernel(), tolerance, Curve.SINE);
        Node limit = direct.residue(newValue(), true).guards().get(0).asLimit().limit();
        List<String> feeds = new ArrayList<>(afterShort("sin", direct.forSine(), limit, tolerance, sine));
        feeds.addAll(afterShort("cos", direct.forCosine(), limit, tolerance, sine));
        claim("directSine", "With no table, in sin and cos of " + range(limit) + ENCLOSED, feeds, sine);
    }

    private void directPair(DirectKernels.OfBoth pair) throws Unproved {
        DirectPair both = pair.kernel();
        Written odd = wave("both-odd", both.sine(), both.tolerance(), Curve.SINE);
        Written even = wave("both-even", both.cosine(), both.tolerance(), Curve.COSINE);
        Node limit = pair.reduction().limit();
        claim(
                "directSinCos",
                "In sinCos for arrays of " + range(limit) + ENCLOSED,
                afterShort("both", pair.reduction(), limit, both.tolerance(), odd, even),
                odd,
                even);
    }

    private static String range(Node limit) {
        return "|x| < " + Hex.of(limit.value());
    }

    private Written wave(String name, Evaluation kernel, Tolerance tolerance, Curve... curves) {
        ProvedWave wave = ProvedWave.of(kernel, variant.ledger().theorems(), tolerance, curves);
        Premises premises = WaveScript.write(prefix + name, wave, sines, folder);
        return new Written(wave, premises, ExactStepScripts.write(prefix + name, wave, premises, sines, folder));
    }

    private SlackScript slack(String name, Angle angle, double limit, Written fed) {
        return SlackScript.write(
                prefix + name + "-slack",
                angle.slacks().get(0),
                variant.ledger(),
                limit,
                fed.wave().maxSlack(),
                folder);
    }

    /** The limit is the constant that the class's guard prints. */
    private List<String> afterShort(
            String name, ShortReduction reduction, Node limit, Tolerance tolerance, Written... fed) throws Unproved {
        double uncertainty = reduction.uncertainty();
        String source = sines.citeModulus(
                prefix + name, reduction.steps().stepBits(), reduction.kernel().modulus(), uncertainty);
        List<Premises> waves = Stream.of(fed).map(Written::premises).toList();
        SlackScript slack = slack(name, tolerance.admit(reduction.of(newValue())), limit.value(), fed[0]);
        return new ShortScripts(
                        reduction, limit.value(), slack, waves, new ShortScripts.Modulus(uncertainty, source), folder)
                .write(prefix + name + "-reduce");
    }

    private void claim(String name, String statement, List<String> feeds, Written... fed) {
        List<String> scripts = new ArrayList<>(feeds);
        List.of(fed).forEach(wave -> scripts.addAll(wave.exactSteps()));
        folder.claim(prefix + name, statement + ".", scripts);
    }
}
