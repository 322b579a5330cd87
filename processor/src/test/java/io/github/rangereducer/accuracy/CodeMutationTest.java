package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Program;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.WorstCases;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.Mutater;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/**
 * The processor with one instruction changed outside its trusted packages is refused, or prints classes that hold their
 * certificates. {@code -Drangereducer.seed} draws a fresh sample, and {@code -Drangereducer.mutants} sets its size.
 */
@Tag("exhaustive")
class CodeMutationTest {
    /** Those that give a null are left out, since their mutants only throw. */
    private static final List<String> MUTATORS = List.of(
            "INLINE_CONSTS",
            "MATH",
            "INCREMENTS",
            "INVERT_NEGS",
            "CONDITIONALS_BOUNDARY",
            "NEGATE_CONDITIONALS",
            "REMOVE_CONDITIONALS",
            "VOID_METHOD_CALLS",
            "EXPERIMENTAL_ARGUMENT_PROPAGATION",
            "EXPERIMENTAL_NAKED_RECEIVER",
            "TRUE_RETURNS",
            "FALSE_RETURNS",
            "PRIMITIVE_RETURNS",
            "EMPTY_RETURNS");

    /** A mutant is tried on so many of the settings that reach its line. */
    private static final int TRIES = 3;

    /** From the least to the most telling. */
    private enum Verdict {
        /** Its classes are the original ones. */
        UNCHANGED,
        /** It threw, or was refused, or its class does not compile. */
        REFUSED,
        HELD,
        FAILED
    }

    /** What runs inside a {@link MutantLoader}. It searches for sizes only if that is what was mutated. */
    public record Generation(Request request, Spec spec, WorstCases worstCases, boolean searches)
            implements Callable<Program> {
        @Override
        public Program call() throws Refusal {
            return (searches
                            ? Designer.design(request).design().orElseThrow()
                            : Design.of(spec, worstCases, Arithmetic.Editor.NONE))
                    .program();
        }
    }

    /** A setting, with the untrusted lines that it reaches. */
    private record Target(Blueprint blueprint, String original, Set<String> lines, Consumer<Subject> judge) {}

    private final Random random = new Random(Long.getLong("rangereducer.seed", 20));
    private final Mutater mutater =
            new GregorMutater(ClassloaderByteArraySource.fromContext(), method -> true, Mutator.fromStrings(MUTATORS));
    private final List<String> failures = new ArrayList<>();

    private static List<Blueprint> blueprints() {
        Setting doubles = Setting.DOUBLES.withTrig();
        Setting floats = Setting.FLOATS.withTrig();
        return List.of(
                new Blueprint(doubles),
                new Blueprint(doubles.withPeriod(Modulus.DEGREES).withoutFma()),
                new Blueprint(doubles.faithful()),
                new Blueprint(doubles.faithful().withN(1)),
                new Blueprint(floats),
                new Blueprint(floats.withPeriod(Modulus.DEGREES)
                        .with("limbs = 2")
                        .withN(1)
                        .faithful()),
                new Blueprint(Setting.DOUBLES.withThreeLimbs().withoutFma()),
                new Blueprint(doubles, Offering.WIDE),
                new Blueprint(doubles.withPeriod(Modulus.DEGREES).faithful(), Offering.WIDE),
                new Blueprint(floats, Offering.WIDE),
                new Blueprint(Setting.DOUBLES.withPeriod(Periods.LN_2), Offering.DIVIDER),
                new Blueprint(Setting.DOUBLES.withPeriod(Periods.LN_2).withoutFma(), Offering.DIVIDER),
                new Blueprint(Setting.DOUBLES, Offering.INVERSE),
                new Blueprint(Setting.FLOATS.withPeriod(Modulus.DEGREES).withoutFma(), Offering.INVERSE),
                new Blueprint(Setting.DOUBLES, Offering.OSCILLATOR),
                new Blueprint(Setting.DOUBLES.withoutFma(), Offering.OSCILLATOR));
    }

    @Test
    void aSeededSample() throws Exception {
        List<Target> targets = new ArrayList<>();
        for (Blueprint blueprint : blueprints()) {
            Set<String> lines = MutantLoader.watch();
            String original = print(blueprint, Map.of(), true);
            Consumer<Subject> judge = blueprint.offering.judge(blueprint.setting);
            judge.accept(blueprint.compile(List.of(original)).get(0));
            targets.add(new Target(blueprint, original, lines, judge));
        }
        List<MutationDetails> mutants = mutants();
        int all = mutants.size();
        mutants.removeIf(mutant -> reaching(targets, mutant).isEmpty());
        System.out.println(all + " mutants, of which some setting reaches " + mutants.size());
        Collections.shuffle(mutants, random);

        int size = Integer.getInteger("rangereducer.mutants", 300);
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        for (int i = 0; i < size; i++) {
            MutationDetails mutant = mutants.get(i);
            List<Target> some = new ArrayList<>(reaching(targets, mutant));
            Collections.shuffle(some, random);
            Verdict verdict = some.stream()
                    .limit(TRIES)
                    .map(target -> tryOut(mutant, target))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            counts.merge(verdict, 1, Integer::sum);
            if ((i + 1) % 10 == 0) {
                System.out.println((i + 1) + " of " + size + " mutants tried: " + counts);
            }
        }
        assertEquals(List.of(), failures);
        assertTrue(
                counts.containsKey(Verdict.REFUSED) && counts.containsKey(Verdict.HELD),
                "the sample must meet both outcomes");
    }

    private static List<Target> reaching(List<Target> targets, MutationDetails mutant) {
        String line = MutantLoader.line(mutant.getClassName().asJavaName(), mutant.getLineNumber());
        return targets.stream().filter(target -> target.lines().contains(line)).toList();
    }

    private List<MutationDetails> mutants() throws IOException, URISyntaxException {
        Path classes = Path.of(
                Design.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class") && MutantLoader.isUntrusted(name))
                    .sorted()
                    .flatMap(name ->
                            mutater
                                    .findMutations(ClassName.fromString(name.substring(0, name.lastIndexOf('.'))))
                                    .stream())
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private Verdict tryOut(MutationDetails mutant, Target target) {
        String name = mutant.getClassName().asJavaName();
        Subject subject;
        try {
            MutantLoader.watch();
            Map<String, byte[]> replaced =
                    Map.of(name, mutater.getMutation(mutant.getId()).getBytes());
            String source = print(target.blueprint(), replaced, name.startsWith(MutantLoader.ROOT + "design."));
            if (source.equals(target.original())) {
                return Verdict.UNCHANGED;
            }
            subject = target.blueprint().compile(List.of(source)).get(0);
        } catch (Exception
                | AssertionError
                | ExceptionInInitializerError
                | StackOverflowError
                | OutOfMemoryError refused) {
            // An endless loop may fill the heap before the loader loses patience.
            if (refused instanceof OutOfMemoryError) {
                System.out.println("out of memory: " + MutantLoader.line(name, mutant.getLineNumber()) + ", "
                        + mutant.getDescription());
            }
            return Verdict.REFUSED;
        }
        try {
            target.judge().accept(subject);
            return Verdict.HELD;
        } catch (AssertionError | RuntimeException e) {
            String failure = MutantLoader.line(name, mutant.getLineNumber()) + ", " + mutant.getDescription() + ": "
                    + (e.getCause() == null ? e : e.getCause());
            System.out.println(failure);
            failures.add(failure);
            return Verdict.FAILED;
        }
    }

    private static String print(Blueprint blueprint, Map<String, byte[]> replaced, boolean searches) throws Exception {
        Callable<?> generation = (Callable<?>) new MutantLoader(Generation.class, replaced)
                .loadClass(Generation.class.getName(), false)
                .getConstructors()[0]
                .newInstance(blueprint.request(), blueprint.design.spec(), blueprint.worstCases, searches);
        return blueprint.print((Program) generation.call());
    }
}
