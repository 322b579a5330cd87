package io.github.rangereducer.accuracy;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.testing.Declaration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A group of methods that a {@link Blueprint} can have, with a quick judge for them. */
enum Offering {
    PLAIN,
    WIDE,
    OSCILLATOR;

    Declaration declaration(Setting setting) {
        String attributes = setting.declaration().attributes();
        return switch (this) {
            case PLAIN -> setting.declaration();
            case WIDE ->
                setting.format() == Binary.FLOAT
                        ? Declaration.of(attributes, WideFloatTrig.class)
                        : Declaration.of(attributes, WideReducer.class, WideTrig.class);
            case OSCILLATOR -> Declaration.of(attributes, Oscillator.class);
        };
    }

    Set<Feature> features(Setting setting) {
        return switch (this) {
            case PLAIN -> setting.hasTrig() ? Set.of(Feature.TRIG) : Set.of();
            case WIDE ->
                setting.format() == Binary.FLOAT
                        ? Set.of(Feature.TRIG, Feature.WIDE_TRIG)
                        : Set.of(Feature.TRIG, Feature.WIDE_TRIG, Feature.WIDE_REDUCE, Feature.WIDE_WRAPS);
            case OSCILLATOR -> Set.of(Feature.OSCILLATOR);
        };
    }

    /** It serves any number of classes of the setting. */
    Consumer<Subject> judge(Setting setting) {
        return switch (this) {
            case PLAIN -> new QuickJudge(setting)::check;
            case WIDE -> wideJudge(setting);
            case OSCILLATOR -> {
                OscillatorJudge judge =
                        new OscillatorJudge(setting.period()).with(-300, 0, 600).withHardSamples(300);
                yield subject -> judge.check(subject.generated().as(Oscillator.class));
            }
        };
    }

    private static Consumer<Subject> wideJudge(Setting setting) {
        long[] longs = WideInputs.longs(setting.period(), 48);
        List<WideInputs.Parts> pairs = WideInputs.pairs(setting.period(), 12);
        return subject -> {
            WideJudge judge = new WideJudge(setting, subject.generated());
            judge.checkLongs(longs);
            if (setting.format() == Binary.DOUBLE) {
                judge.checkPairs(pairs);
            }
        };
    }
}
