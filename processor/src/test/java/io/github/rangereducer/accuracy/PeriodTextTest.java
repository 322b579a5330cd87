package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Seeded period strings, well formed and damaged, through javac: a class that compiles, or a clean error. */
class PeriodTextTest {
    private static final List<Term> ATOMS = List.of(
            new Term("pi", Series.PI),
            new Term("π", Series.PI),
            new Term("PI", Series.PI),
            new Term("tau", Series.PI.shift(1)),
            new Term("e", Series.exp(1)),
            new Term("ln(3)", Series.ln(3)),
            new Term("0.7", Series.ratio(7, 10)),
            new Term("1_1", BigFloat.of(11)),
            new Term("1.3E1", BigFloat.of(13)),
            new Term("0x1.8p-1", BigFloat.of(0.75)),
            new Term("2**3", BigFloat.of(8)));

    private static final List<String> SPACES = List.of("", "", " ", "  ", "\t", "\n", "\r\n");

    /** Text that would end a comment or a string, or that Javadoc or a formatter would act on. */
    private static final List<String> INTRUDERS = List.of(
            "*/",
            "/*",
            "//",
            "\"",
            "\\",
            "\\u000a",
            "\\u002a/",
            "\n",
            "\0",
            "\u2028",
            "\u202e",
            "\ud800",
            "$L",
            "$",
            "%s",
            "%",
            "{@code",
            "}",
            "@",
            "<b>",
            "&",
            "×",
            "−",
            "²",
            "٣",
            "(",
            ")",
            "-",
            "^",
            ",",
            ".",
            "_",
            " ");

    /** The text, and its value to the oracle's full precision. */
    private record Term(String text, BigFloat value) {}

    @TestFactory
    Stream<DynamicTest> wellFormedTextGivesAClassOfThatPeriod() {
        SplittableRandom random = new SplittableRandom(4);
        List<Setting> settings = Stream.generate(() -> term(random, 2))
                .limit(24)
                .map(term -> Setting.DOUBLES.withPeriod(new Modulus(term.text(), term.value())))
                .toList();
        return Subject.tests(Subject.all(settings), subject -> {
            new ReductionJudge(subject).check(Inputs.random(subject.setting(), 300));
            assertPlainSource(subject);
        });
    }

    @Test
    void damagedTextGivesAValidClassOrACleanError() {
        SplittableRandom random = new SplittableRandom(5);
        List<Setting> settings = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            for (String intruder : INTRUDERS) {
                StringBuilder text = new StringBuilder(term(random, 1).text());
                text.insert(random.nextInt(text.length() + 1), intruder);
                settings.add(Setting.FLOATS.withPeriod(new Modulus(text.toString(), BigFloat.ONE)));
            }
        }
        // Compiling checks that each gives errors or a file, never both, and that every file compiles silently.
        List<Subject> subjects = Subject.all(settings);
        subjects.forEach(Subject::assertCleanErrors);
        List<Subject> accepted = subjects.stream()
                .filter(subject -> subject.generated().accepted())
                .toList();
        accepted.forEach(PeriodTextTest::assertPlainSource);
        assertTrue(!accepted.isEmpty() && accepted.size() < subjects.size(), "the test must meet both outcomes");
    }

    /** ASCII reads the same under any {@code -encoding}. */
    private static void assertPlainSource(Subject subject) {
        assertTrue(
                subject.generated().source().chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')),
                () -> subject + " gives source that is not printable ASCII");
    }

    private static Term term(SplittableRandom random, int depth) {
        if (depth == 0) {
            Term atom = pick(random, ATOMS);
            return new Term(pick(random, SPACES) + atom.text() + pick(random, SPACES), atom.value());
        }
        Term left = term(random, depth - 1);
        Term right = term(random, random.nextInt(depth));
        return switch (random.nextInt(4)) {
            case 0 -> join(left, "+", right, left.value().plus(right.value()));
            case 1 -> join(left, "*", right, left.value().times(right.value()));
            case 2 -> join(left, "/", right, left.value().over(right.value(), Series.BITS));
            default -> new Term("sqrt(" + left.text() + ")", Series.sqrt(left.value()));
        };
    }

    private static Term join(Term left, String operator, Term right, BigFloat value) {
        return new Term("(" + left.text() + operator + right.text() + ")", value);
    }

    private static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
