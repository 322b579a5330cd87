package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A kernel with one operation changed is refused, or gives a class that holds its own certificate. */
@Tag("broad")
class MutationTest {
    private static final Setting DOUBLES = Setting.DOUBLES;
    private static final Setting FLOATS = Setting.FLOATS;

    /**
     * Between them these write every statement of every kernel. A statement is mutated in the first that has it, for
     * each format. To cover a new kernel, add a setting that uses it.
     */
    private static final List<Setting> SETTINGS = List.of(
            DOUBLES,
            DOUBLES.withTrig(),
            DOUBLES.withTrig().faithful(),
            FLOATS.withTrig(),
            FLOATS.withTrig().faithful(),
            DOUBLES.withoutFma(),
            DOUBLES.withTrig().withoutFma(),
            DOUBLES.withTrig().withoutFma().faithful(),
            DOUBLES.withTrig().withN(1),
            DOUBLES.withTrig().withN(1).faithful(),
            FLOATS.withTrig().withN(1).faithful(),
            DOUBLES.withTrig().withN(1).withoutFma(),
            DOUBLES.withThreeLimbs(),
            DOUBLES.withPeriod(Modulus.DEGREES),
            DOUBLES.withN(1).with("m = 16", "limbBits = 53"),
            FLOATS.withTrig().withoutFma(),
            FLOATS.with("limbs = 2"),
            FLOATS.withPeriod(Modulus.DEGREES).with("limbs = 2"));

    private static final List<Setting> WIDE_SETTINGS =
            List.of(DOUBLES.withTrig(), DOUBLES.withTrig().withoutFma().withPeriod(Modulus.DEGREES), FLOATS.withTrig());

    private static final List<Setting> BOTH_VARIANTS = List.of(DOUBLES, DOUBLES.withoutFma());

    private static final int QUICK_SETTINGS = 5;
    private static final int QUICK_MUTANTS = 40;
    private static final int BATCH = 50;

    private enum Verdict {
        REFUSED,
        /** An exception stopped the proof or the printer. */
        THREW,
        /** The class is the original, since the proof did not choose the kernel with this statement. */
        UNUSED,
        HELD,
        FAILED
    }

    private record Mutant(Blueprint blueprint, Mutation mutation) {}

    private final Map<Blueprint, Consumer<Subject>> judges = new LinkedHashMap<>();
    private final Map<String, Map<Verdict, Integer>> counts = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    @Test
    void aSeededSample() throws Refusal {
        List<Mutant> mutants = mutants(blueprints(SETTINGS.subList(0, QUICK_SETTINGS), Offering.PLAIN));
        Collections.shuffle(mutants, new Random(11));
        tryAll(mutants.subList(0, QUICK_MUTANTS));
        assertTrue(total(Verdict.REFUSED) > 0 && total(Verdict.HELD) > 0, "the sample must meet both outcomes");
    }

    /** The proof has to see the kernel that is printed, or this edit would make nearly every tangent wrong. */
    @Test
    void aQuotientWithoutItsLowTermIsStillRight() throws Refusal {
        List<Mutant> dropped = mutants(List.of(new Blueprint(DOUBLES.withTrig()))).stream()
                .filter(each -> each.mutation().mutant().matches("excess = ADD\\(FMA\\([^()]*\\), 0.0\\)"))
                .toList();
        tryAll(dropped);
        assertEquals(dropped.size(), total(Verdict.HELD) + total(Verdict.REFUSED));
    }

    /** These keep a looser certificate, but would break the promises about NaN and zero. */
    @Test
    void aPartThatIgnoresNaNOrSpoilsAZeroIsRefused() throws Refusal {
        List<Blueprint> blueprints = List.of(
                new Blueprint(FLOATS.with("limbs = 2")),
                new Blueprint(FLOATS.withPeriod(Modulus.DEGREES).with("limbs = 2")),
                new Blueprint(DOUBLES.withTrig(), Offering.WIDE));
        List<Mutant> spoilt = mutants(blueprints).stream()
                .filter(each -> each.mutation()
                        .toString()
                        .matches("reduction: .* becomes [uy][hl] = CONVERT\\(0.0\\)"
                                + "|scaling by the step: .*MULTIPLY\\(1.0, STEP_LO.*"))
                .toList();
        tryAll(spoilt);
        assertEquals(7, total(Verdict.REFUSED));
        assertEquals(spoilt.size(), total(Verdict.REFUSED) + total(Verdict.UNUSED));
    }

    /** With {@code -Drangereducer.slice=2/8}, it tries only the second eighth. */
    @Test
    @Tag("exhaustive")
    void everyMutant() throws Refusal {
        List<Mutant> all = mutants(Stream.of(
                        blueprints(SETTINGS, Offering.PLAIN),
                        blueprints(WIDE_SETTINGS, Offering.WIDE),
                        blueprints(BOTH_VARIANTS, Offering.DIVIDER),
                        blueprints(BOTH_VARIANTS, Offering.INVERSE),
                        blueprints(List.of(FLOATS), Offering.INVERSE),
                        blueprints(BOTH_VARIANTS, Offering.OSCILLATOR))
                .flatMap(List::stream)
                .toList());
        String[] slice = System.getProperty("rangereducer.slice", "1/1").split("/", -1);
        int index = Integer.parseInt(slice[0]);
        int parts = Integer.parseInt(slice[1]);
        tryAll(all.subList((index - 1) * all.size() / parts, index * all.size() / parts));
    }

    private static List<Blueprint> blueprints(List<Setting> settings, Offering offering) {
        return settings.stream().map(each -> new Blueprint(each, offering)).toList();
    }

    private static List<Mutant> mutants(List<Blueprint> blueprints) throws Refusal {
        Map<List<Object>, Mutant> distinct = new LinkedHashMap<>();
        for (Blueprint blueprint : blueprints) {
            blueprint.certify((kernel, statement) -> {
                for (Mutation mutation : Mutation.of(kernel, statement)) {
                    distinct.putIfAbsent(key(blueprint.setting, mutation), new Mutant(blueprint, mutation));
                }
                return statement;
            });
        }
        return new ArrayList<>(distinct.values());
    }

    /** The two roundings prove the same waves against different goals. */
    private static List<Object> key(Setting setting, Mutation mutation) {
        boolean isWave = mutation.kernel().matches("(sine|tangent|quotient|direct).*");
        return List.of(setting.format(), isWave && setting.isFaithful(), mutation);
    }

    private void tryAll(List<Mutant> mutants) {
        assertFalse(mutants.isEmpty());
        Map<Blueprint, List<Mutation>> byBlueprint = mutants.stream()
                .collect(Collectors.groupingBy(
                        Mutant::blueprint,
                        LinkedHashMap::new,
                        Collectors.mapping(Mutant::mutation, Collectors.toList())));
        byBlueprint.forEach((blueprint, mutations) -> {
            for (int from = 0; from < mutations.size(); from += BATCH) {
                tryBatch(blueprint, mutations.subList(from, Math.min(from + BATCH, mutations.size())));
                int done = Arrays.stream(Verdict.values()).mapToInt(this::total).sum();
                System.out.println(done + " of " + mutants.size() + " mutants tried");
            }
        });
        counts.forEach((kernel, verdicts) -> System.out.println(kernel + ": " + verdicts));
        failures.forEach(System.out::println);
        assertEquals(List.of(), failures);
    }

    private void tryBatch(Blueprint blueprint, List<Mutation> mutations) {
        String original = blueprint.print(blueprint.design);
        List<Mutation> accepted = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        for (Mutation mutation : mutations) {
            try {
                String source = blueprint.print(blueprint.certify(mutation));
                if (source.equals(original)) {
                    count(mutation, Verdict.UNUSED);
                } else {
                    accepted.add(mutation);
                    sources.add(source);
                }
            } catch (Refusal e) {
                count(mutation, Verdict.REFUSED);
            } catch (RuntimeException e) {
                count(mutation, Verdict.THREW);
            }
        }
        List<Subject> subjects = sources.isEmpty() ? List.of() : blueprint.compile(sources);
        IntStream.range(0, subjects.size()).forEach(i -> judge(blueprint, accepted.get(i), subjects.get(i)));
    }

    private void judge(Blueprint blueprint, Mutation mutation, Subject subject) {
        Consumer<Subject> judge = judges.computeIfAbsent(blueprint, key -> key.offering.judge(key.setting));
        try {
            judge.accept(subject);
            count(mutation, Verdict.HELD);
        } catch (AssertionError | RuntimeException e) {
            count(mutation, Verdict.FAILED);
            failures.add(mutation + ": " + (e.getCause() == null ? e : e.getCause()));
        }
    }

    private void count(Mutation mutation, Verdict verdict) {
        counts.computeIfAbsent(mutation.kernel(), kernel -> new EnumMap<>(Verdict.class))
                .merge(verdict, 1, Integer::sum);
    }

    private int total(Verdict verdict) {
        return counts.values().stream()
                .mapToInt(verdicts -> verdicts.getOrDefault(verdict, 0))
                .sum();
    }
}
