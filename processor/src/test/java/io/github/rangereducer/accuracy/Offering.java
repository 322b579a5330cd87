package io.github.rangereducer.accuracy;

import io.github.rangereducer.Divider;
import io.github.rangereducer.DoubleInverseTrig;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.FloatInverseTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.Oscillator;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.InverseCase;
import io.github.rangereducer.oracle.InverseInputs;
import io.github.rangereducer.oracle.InverseJudge;
import io.github.rangereducer.oracle.TieInputs;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.testing.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A group of methods that a {@link Blueprint} can have, with a quick judge for them. */
enum Offering {
    PLAIN,
    WIDE,
    DIVIDER,
    INVERSE,
    OSCILLATOR;

    Declaration declaration(Setting setting) {
        String attributes = setting.declaration().attributes();
        return switch (this) {
            case PLAIN -> setting.declaration();
            case WIDE ->
                setting.format() == Binary.FLOAT
                        ? Declaration.of(attributes, WideFloatTrig.class, FloatReducer.class)
                        : Declaration.of(attributes, WideReducer.class, WideTrig.class);
            case DIVIDER -> Declaration.of(attributes, Divider.class, DoubleReducer.class);
            case INVERSE -> Declaration.of(attributes, inverses(setting));
            case OSCILLATOR -> Declaration.of(attributes, Oscillator.class);
        };
    }

    Wanted wanted(Setting setting) {
        Set<String> names = declaration(setting).supertypes().stream()
                .flatMap(parent -> Arrays.stream(parent.getMethods()))
                .map(java.lang.reflect.Method::getName)
                .collect(Collectors.toSet());
        Format format = setting.format() == Binary.FLOAT ? Format.BINARY32 : Format.BINARY64;
        return Capabilities.wanted(format, names, this == WIDE, false);
    }

    /** It serves any number of classes of the setting. */
    Consumer<Subject> judge(Setting setting) {
        return switch (this) {
            case PLAIN -> new QuickJudge(setting)::check;
            case WIDE -> wideJudge(setting).andThen(new QuickJudge(setting)::check);
            case DIVIDER ->
                subject -> DivisionTest.check(
                        setting,
                        subject.generated().as(Divider.class),
                        subject.calls().certificate().divisionError());
            case INVERSE -> {
                List<InverseCase> cases = InverseInputs.cases(setting.period(), setting.format(), 200);
                Class<?> type = inverses(setting);
                yield subject -> new InverseJudge(subject.generated().as(type), type, setting.format()).check(cases);
            }
            case OSCILLATOR -> {
                OscillatorJudge judge =
                        new OscillatorJudge(setting.period()).with(-300, 0, 600).withHardSamples(300);
                yield subject -> judge.check(subject.generated().as(Oscillator.class));
            }
        };
    }

    private static Class<?> inverses(Setting setting) {
        return setting.format() == Binary.FLOAT ? FloatInverseTrig.class : DoubleInverseTrig.class;
    }

    private static Consumer<Subject> wideJudge(Setting setting) {
        long[] longs = WideInputs.longs(setting.period(), 48);
        List<WideInputs.Parts> pairs = Stream.concat(
                        WideInputs.pairs(setting.period(), 12).stream(), TieInputs.pairs(setting.period(), 12).stream())
                .toList();
        List<WideInputs.Sum> sums = WideInputs.sums(setting.period(), 6);
        return subject -> {
            WideJudge judge = new WideJudge(setting, subject.generated());
            judge.checkLongs(longs);
            if (setting.format() == Binary.DOUBLE) {
                judge.checkPairs(pairs);
                judge.checkSums(sums);
            }
        };
    }
}
