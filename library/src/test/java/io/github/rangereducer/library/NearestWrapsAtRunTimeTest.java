package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.accuracy.NearestWrapsJudge;
import io.github.rangereducer.oracle.Binary;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The wraps of periods from every factory are the nearest values, with FMA and without. */
class NearestWrapsAtRunTimeTest {
    @Tag("broad")
    @Test
    void ofFiftyPeriods() {
        List<Sample> samples = Sample.seeded(4);
        assertTrue(samples.size() >= 50);
        int ties = 0;
        int nearTies = 0;
        for (Sample sample : samples) {
            NearestWrapsJudge judge = new NearestWrapsJudge(sample.truth(), Binary.DOUBLE);
            judge.check(sample.variants());
            ties += judge.ties();
            nearTies += judge.nearTies();
        }
        assertTrue(ties > 1000 && nearTies > 1000, ties + " ties and " + nearTies + " near ties");
    }

    @Test
    void ofAWholeARationalAndAnIrrationalPeriod() {
        for (Sample sample :
                List.of(Sample.of(44_100.0), Sample.ofRatio(44_100L, 440L), Sample.ofAngularFrequency(0.1))) {
            new NearestWrapsJudge(sample.truth(), Binary.DOUBLE).check(sample.variants());
        }
    }

    @Test
    void ofValuesThatAreHardWithoutFma() {
        assertEquals(0.06039080852075462, Periods.radians().mod(-616374.1350582017));
        Sample.of(44_100.0)
                .variants()
                .forEach(period -> assertEquals(29982.762422813918, period.mod(-14117.23757718608)));
    }
}
