package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.Evaluation;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.proof.CodyWaiteProof;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.DirectProof;
import io.github.rangereducer.processor.proof.NearZeroProof;
import io.github.rangereducer.processor.proof.ReductionProof;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pairs each correctly rounded sine of one variant with each reduction that feeds it, and makes a claim of each pair. */
final class TrigScripts {
    private static final String ENCLOSED = ", the true value lies between the ends of the rounding test";

    private final Design design;
    private final Spec spec;
    private final Design.Variant variant;
    private final TrigProof proof;
    private final String prefix;
    private final TableScript table;
    private final SinesScript sines;
    private final Folder folder;
    private final Map<Node, Double> parameters = new HashMap<>();

    /** A wave whose scripts are written. */
    private record Written(ProvedWave wave, Premises premises, List<String> exactSteps) {}

    TrigScripts(
            Design design, Design.Variant variant, String prefix, TableScript table, SinesScript sines, Folder folder) {
        this.design = design;
        this.variant = variant;
        this.prefix = prefix;
        this.table = table;
        this.sines = sines;
        this.folder = folder;
        spec = design.spec();
        proof = variant.trig().orElseThrow();
        proof.theorems().forEach(theorem -> parameters.putAll(theorem.parameters()));
    }

    void write() {
        Written sine = wave("sine", proof.sine(), Curve.COSINE, spec.n() == 1 ? Curve.SINE : Curve.SINE_OVER_OMEGA);
        claim(
                "sineAfterShort",
                "In sineAt, after the short reduction of " + range(proof.shortReduction()) + ENCLOSED,
                afterShort("short", proof.shortReduction(), proof.shortSlack(), spec.n() + 1, sine),
                sine);
        claim(
                "sineAfterTable",
                "In sineAt, after the table's reduction with TABLE_SLACK" + ENCLOSED,
                afterTable("large", proof.byTable(), new TableFeed.Anywhere(sine.premises(), proof.tableSlack())),
                sine);
        proof.nearZero().ifPresent(nearZero -> besideZero(nearZero, sine));
        proof.direct().ifPresent(this::direct);
    }

    private void besideZero(NearZeroProof nearZero, Written sine) {
        ReductionProof full = variant.reduction();
        SlackScript slack = slack("zero", nearZero.slack().kernel(), sine.wave().maxHigh(), sine);
        Premises wave = sine.premises();
        double cost = wave.per(Premises.ERROR) * full.absoluteError() + wave.per(Premises.LOW) * full.maxLow();
        double perStep = (slack.perX().absDown() - wave.per(Premises.ANGLE))
                * spec.step().absDown();
        double cut = perStep <= 0 ? 1 : Math.min(1, cost / perStep * (1 + 0x1p-18));
        TableFeed feed = new TableFeed.BesideZero(sine.premises(), slack, Math.getExponent(nearZero.leastX()), cut);
        claim(
                "sineBesideZero",
                "In sineOrNaN, at a zero of the sine and after the full reduction of "
                        + Claim.rangeFrom(nearZero.leastX()) + ENCLOSED,
                afterTable("zero", full, feed),
                sine);
    }

    private void direct(DirectProof direct) {
        Written sine = wave("direct", direct.evaluation(), Curve.SINE);
        List<String> feeds = new ArrayList<>(afterShort("sin", direct.sine(), 1, sine));
        feeds.addAll(afterShort("cos", direct.cosine(), 1, sine));
        claim(
                "directSine",
                "With no table, in sin of " + range(direct.sine().reduction()) + " and cos of "
                        + range(direct.cosine().reduction()) + ENCLOSED,
                feeds,
                sine);
        direct.both().ifPresent(both -> {
            Written odd = wave("both-odd", both.sine(), Curve.SINE);
            Written even = wave("both-even", both.cosine(), Curve.COSINE);
            claim(
                    "directSinCos",
                    "In sinCos for arrays of " + range(both.feed().reduction()) + ENCLOSED,
                    afterShort("both", both.feed(), 2, odd, even),
                    odd,
                    even);
        });
    }

    private static String range(CodyWaiteProof reduction) {
        return "|x| < " + Hex.of(reduction.limit());
    }

    private Written wave(String name, Evaluation kernel, Curve... curves) {
        ProvedWave wave = ProvedWave.of(kernel, proof.theorems(), design.sines().orElseThrow(), curves);
        Premises premises = WaveScript.write(prefix + name, wave, sines, folder);
        return new Written(wave, premises, ExactStepScripts.write(prefix + name, wave, premises, sines, folder));
    }

    private SlackScript slack(String name, Slack kernel, double limit, Written fed) {
        return SlackScript.write(
                prefix + name + "-slack", kernel, parameters, limit, fed.wave().maxSlack(), folder);
    }

    private List<String> afterShort(String name, DirectProof.Feed feed, int power, Written... fed) {
        return afterShort(name, feed.reduction(), feed.slack(), power, fed);
    }

    /** For a reduction by period / 2^power. */
    private List<String> afterShort(String name, CodyWaiteProof reduction, Slack slack, int power, Written... fed) {
        Dyadic held = reduction.kernel().modulus();
        double uncertainty = CodyWaiteProof.uncertainty(
                reduction.kernel(), spec.periodValue().scale(-power));
        ShortScripts.Modulus modulus =
                new ShortScripts.Modulus(uncertainty, sines.citeModulus(prefix + name, power, held, uncertainty));
        List<Premises> waves = List.of(fed).stream().map(Written::premises).toList();
        return new ShortScripts(reduction, slack(name, slack, reduction.limit(), fed[0]), waves, modulus, folder)
                .write(prefix + name + "-reduce");
    }

    private List<String> afterTable(String name, ReductionProof reduction, TableFeed feed) {
        return new ReductionScripts(design, reduction, table, Optional.of(feed), folder).write(prefix, name);
    }

    private void claim(String name, String statement, List<String> feeds, Written... fed) {
        List<String> scripts = new ArrayList<>(feeds);
        List.of(fed).forEach(wave -> scripts.addAll(wave.exactSteps()));
        folder.claim(prefix + name, statement + ".", scripts);
    }
}
