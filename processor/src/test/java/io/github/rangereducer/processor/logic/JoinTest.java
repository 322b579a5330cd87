package io.github.rangereducer.processor.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.design.Designer;
import io.github.rangereducer.processor.inverse.contract.Arcsine;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.period.Period;
import io.github.rangereducer.processor.period.PeriodException;
import io.github.rangereducer.processor.reduce.IntegerForms;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Attribute;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Request;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.processor.table.WorstCases;
import io.github.rangereducer.processor.trig.Angles;
import io.github.rangereducer.processor.trig.Care;
import io.github.rangereducer.processor.trig.DirectKernels;
import io.github.rangereducer.processor.trig.TrigKernels;
import io.github.rangereducer.processor.trig.contract.Direct;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import io.github.rangereducer.processor.trig.contract.FaithfulPath;
import io.github.rangereducer.processor.trig.contract.Functions;
import io.github.rangereducer.processor.trig.contract.Trig;
import io.github.rangereducer.processor.wrap.contract.RoundedWrap;
import io.github.rangereducer.processor.wrap.contract.TableWrap;
import io.github.rangereducer.processor.wrap.contract.Wrap;
import io.github.rangereducer.processor.wrap.contract.WrapValues;
import io.github.rangereducer.processor.wrap.contract.Wraps;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Wrong ways to join proved values. Each is refused, or has no constructor to be written with. */
class JoinTest {
    private static final Context CORRECT = proved(Map.of());

    private final Functions functions = CORRECT.find(Functions.class).orElseThrow();
    private final TrigKernels kernels = CORRECT.find(TrigKernels.class).orElseThrow();
    private final Evaluator evaluator = kernels.evaluator();
    private final Angles.Fixed reductions = kernels.angles().fixed().orElseThrow();
    private final Argument x = CORRECT.argument(Form.VALUE);

    private static Context proved(Map<Attribute, Object> attributes) {
        Wanted wanted = Capabilities.wanted(Format.BINARY64, List.of("sin", "mod"), false, false);
        return Designer.design(new Request(attributes, wanted))
                .design()
                .orElseThrow()
                .variants()
                .get(0);
    }

    private Angle small() throws Unproved {
        return evaluator.tolerance().admit(reductions.small().of(x));
    }

    private static Attempt direct(Context context, Argument argument, boolean isSine) throws Unproved {
        DirectKernels.OfValues direct = context.find(TrigKernels.class)
                .orElseThrow()
                .direct()
                .ofValues()
                .orElseThrow();
        return direct.kernel().of(direct.residue(argument, isSine));
    }

    private Proved accurate(Meaning meaning) {
        return functions.accurate(CORRECT.argument(Form.VALUE), meaning).inRoutine("accurate", "");
    }

    /** So no limit, slack, threshold or bound can be handed on as a bare number, and no test can be left out. */
    @Test
    void onlyTheLogicMakesAValueWithFacts() {
        for (Class<?> type : List.of(
                Theorem.class,
                Argument.class,
                Meaning.class,
                Guard.class,
                Residue.class,
                Tolerance.class,
                Slack.class,
                Angle.class,
                Attempt.class,
                Result.class,
                Proved.class,
                Pass.class,
                Method.class,
                Ledger.class)) {
            assertEquals(0, type.getConstructors().length, type::getName);
            assertTrue(Modifier.isFinal(type.getModifiers()), type::getName);
        }
    }

    @Test
    void aContractOutsideATrustedPackageIsRefused() {
        assertRefused("trusted package", () -> new Contract(CORRECT) {});
    }

    @Test
    void aGuardCannotBeLeftBehind() throws Unproved {
        Angle guarded = small();

        assertRefused("guard", () -> evaluator.settled(guarded, functions.sin(), accurate(functions.anySine())));
        assertRefused("guard", () -> guarded.residue().inRoutine("reduced", ""));
    }

    @Test
    void aFallbackMustBeOfTheSameArgumentAndFunction() throws Unproved {
        Attempt sine = evaluator.called(small(), functions.sin());

        assertRefused(
                "another argument",
                () -> sine.orElse(functions.accurate(CORRECT.argument(Form.VALUE), functions.sin())));
        assertRefused("stands for another", () -> sine.orElse(functions.accurate(x, functions.cos())));
        assertRefused("is not", () -> sine.orElse(accurate(functions.tan())));
        assertRefused("another sine", () -> sine.orElse(accurate(functions.cos())));
    }

    @Test
    void aKernelTakesOnlyTheAnglesThatItsOwnToleranceAdmitted() throws Unproved {

        Angle inSteps = evaluator.tolerance().admit(reductions.table().inUnits(x, false));
        Residue byHalfTurns = kernels.direct().ofValues().orElseThrow().residue(x, true);

        Angle forDirect =
                kernels.direct().ofValues().orElseThrow().kernel().tolerance().admit(byHalfTurns);

        assertRefused("another kernel", () -> evaluator.called(forDirect, functions.sin()));
        assertRefused("different kernels", () -> forDirect.orElse(inSteps));
        assertThrows(Unproved.class, () -> evaluator.tolerance().admit(byHalfTurns));
    }

    @Test
    void aWrapRefusesAResidueInOtherUnits() throws Unproved {
        RoundedWrap mod = new RoundedWrap(CORRECT, Wrap.MOD, CORRECT.spec().n() + 1, true);

        assertRefused(
                "another kernel", () -> mod.of(Wrap.MOD, reductions.small().of(x)));
        assertRefused(
                "another wrap", () -> mod.of(Wrap.FRACTION, reductions.table().inSteps(x)));
    }

    @Test
    void aFaithfulResultCannotStandForTheNearest() {
        assertRefused("not the nearest", () -> new FaithfulPath(CORRECT, evaluator));
        assertRefused("as it is promised", () -> TableWrap.of(CORRECT).of(Wrap.MOD, x));
    }

    @Test
    void anArrayMustWriteWhatItsMethodMeans() throws Unproved {
        Attempt cosine = direct(CORRECT, x, false);
        Stage cosines = Stage.of(List.of(
                Pass.of("cosines", "", cosine, accurate(functions.anySine())).run()));

        assertRefused("stands for another", () -> Method.of(functions.accurate(x, functions.sin()), List.of(cosines)));
        assertRefused("each output once", () -> Method.of(functions.accurate(x, functions.sinCos()), List.of(cosines)));
    }

    @Test
    void aFaithfulArrayMustTakeItsScalarMethodsKernel() throws Unproved {
        Context faithful = proved(Map.of(Attribute.ROUNDING, Rounding.FAITHFUL, Attribute.N, 1));
        Functions own = faithful.find(Functions.class).orElseThrow();
        Argument y = faithful.argument(Form.VALUE);
        Result nearest = own.accurate(y, own.sin());
        Attempt direct = direct(faithful, y, true);
        Stage sines = Stage.of(List.of(
                Pass.of("sines", "", direct, nearest.inRoutine("nearest", "")).run()));

        assertRefused("scalar method's bits", () -> Method.of(nearest, List.of(sines)));
    }

    @Test
    void aChunksAngleCannotBeHadWithoutItsSlack() throws Unproved {
        ReducedChunk chunk = reductions.table().chunk(reductions.small(), reductions.isRough(), evaluator.tolerance());

        assertThrows(
                Unproved.class, () -> evaluator.tolerance().admit(chunk.angle().residue()));
    }

    @Test
    void theFaithfulPartsOfARecordMustTakeTheSameKernels() throws Unproved {
        Context faithful = proved(Map.of(Attribute.ROUNDING, Rounding.FAITHFUL, Attribute.N, 1));
        Functions own = faithful.find(Functions.class).orElseThrow();
        Argument y = faithful.argument(Form.VALUE);
        Result sine = direct(faithful, y, true).orElse(own.accurate(y, own.sin()));

        assertRefused("bits", () -> Result.both(own.sinCos(), sine, own.accurate(y, own.cos())));
    }

    @Test
    void aPhasesAngleIsNoExactPair() {
        Argument angle = CORRECT.argument(Form.ANGLE);

        assertRefused("no such form", () -> functions.accurate(angle, functions.sin()));
        assertRefused("no such form", () -> Reductions.of(CORRECT).byTicks(angle));
        assertRefused("no parts", () -> Reductions.of(CORRECT).product(angle));
    }

    @Test
    void aLoopCannotReadATablePastItsEnd() throws Unproved, Refusal {
        Arcsine arcsine = new Arcsine(CORRECT);
        Attempt byTable = arcsine.byTable(x);

        assertRefused(
                "a loop cannot test",
                () -> Pass.of("arcsines", "", byTable, arcsine.accurate(x).inRoutine("accurate", "")));
    }

    @Test
    void whatIsProvedForOneClassCannotServeAnother() throws Unproved {
        Context degrees = proved(Map.of(Attribute.PERIOD, "360"));
        Argument foreign = degrees.argument(Form.VALUE);
        Residue inDegrees = degrees.find(TrigKernels.class)
                .orElseThrow()
                .angles()
                .fixed()
                .orElseThrow()
                .small()
                .of(foreign);
        Method mod = Method.of(new WrapValues(CORRECT).accurate(Optional.of(Wrap.MOD), x));

        assertRefused("another class", () -> new WrapValues(CORRECT).small(Wrap.MOD, foreign));
        assertRefused("another class", () -> reductions.small().of(foreign));
        assertRefused("another class", () -> evaluator.tolerance().admit(inDegrees));
        assertRefused("another class", () -> accurate(functions.sin()).of(foreign));
        assertRefused("another class", () -> degrees.variant(List.of(mod), new Wraps().operations()));
    }

    @Test
    void aLoopCannotThrowForALong() throws Unproved, Refusal {
        Argument whole = CORRECT.argument(Form.LONG);
        Attempt sine = evaluator.inline(
                evaluator.tolerance().admit(Reductions.of(CORRECT).byTicks(whole)), functions.sin());
        Proved narrow = new IntegerForms(CORRECT)
                .narrow(value -> functions.accurate(value, functions.sin()), Optional.empty())
                .inRoutine("narrow", "");

        assertRefused("every long", () -> Pass.of("sines", "", sine, narrow));
    }

    @Test
    void aLoopLeavesInputsToItsScalarMethodOnlyByALimitOnThem() throws Unproved, Refusal {
        Residue byProduct = Reductions.of(CORRECT).product(x, Residue.Steps.fractions(1), 30);
        Attempt earlier = new Direct(CORRECT, "SIN_PI", List.of(byProduct), Care.MOST).of(byProduct);
        ReducedChunk chunk = reductions.table().chunk(reductions.small(), reductions.isRough(), evaluator.tolerance());
        Attempt sine = evaluator.inline(chunk.angle(), functions.sin());

        assertRefused(
                "not on the argument",
                () -> Pass.of("sines", "", sine, accurate(functions.sin()), chunk, Optional.of(earlier)));
    }

    @Test
    void aSecondTryByTheSameKernelsMayGiveOtherBits() {
        Accuracy once = Accuracy.bounded("small").or(Accuracy.bounded("table"));

        assertRefused("bits", () -> once.or(Accuracy.bounded("table")).requireAllBitsOf(once));
    }

    @Test
    void aReductionWithAnotherLimitIsAnotherKernel() {
        ShortReduction small = reductions.small();

        assertEquals(
                small.of(x).source(), small.of(CORRECT.argument(Form.VALUE)).source());
        assertNotEquals(small.of(x).source(), small.of(x, 1024).source());
    }

    @Test
    void aMethodOfAValueNeedsItsFormForALong() {
        Method mod = Method.of(new WrapValues(CORRECT).accurate(Optional.of(Wrap.MOD), x));

        assertRefused("mod would round a long", () -> CORRECT.variant(List.of(mod), new Wraps().operations()));
    }

    @Test
    void aDesignMustHaveTheParametersThatWereWritten() {
        Request written = new Request(Map.of(), CORRECT.spec().wanted());
        written.requireMetBy(CORRECT.spec());

        assertRefused(
                "written", () -> written.with(Map.of(Attribute.PERIOD, "pi")).requireMetBy(CORRECT.spec()));
        assertRefused("written", () -> written.with(Map.of(Attribute.M, 4)).requireMetBy(CORRECT.spec()));
    }

    @Test
    void aSearchCannotPassAParametersLimit() throws PeriodException {
        Period period = CORRECT.spec().period();
        Request usual = new Request(Map.of(), CORRECT.spec().wanted());

        assertRefused(
                "range",
                () -> design(usual.with(Map.of(Attribute.N, Spec.MAX_N + 1)).toSpec(period, 16, 51)));
        assertRefused("range", () -> design(usual.with(Map.of(Attribute.N, 0)).toSpec(period, 16, 51)));
        assertRefused("range", () -> design(usual.toSpec(period, 16, 54)));
        Spec tooLong = usual.toSpec(Period.parse("1e40"), 16, 51);
        assertEquals(
                Message.PERIOD_OUT_OF_RANGE,
                assertThrows(Refusal.class, () -> design(tooLong)).problem().message());
    }

    private static void design(Spec spec) throws Refusal {
        Design.of(spec, new WorstCases(spec.period(), spec.precision()), Arithmetic.Editor.NONE);
    }

    @Test
    void anOrdinarySineCannotThrowForALong() {
        Result narrow =
                new IntegerForms(CORRECT).narrow(value -> functions.accurate(value, functions.sin()), Optional.empty());
        Method hidden = Method.of(narrow.inRoutine("hidden", "").of(CORRECT.argument(Form.LONG)));

        assertRefused("every long", () -> CORRECT.variant(List.of(hidden), new Trig().operations()));
    }

    @Test
    void aFaithfulKernelTakesOneReductionForEachFunction() throws Unproved {
        Context faithful = proved(Map.of(Attribute.ROUNDING, Rounding.FAITHFUL, Attribute.N, 1));
        DirectKernels.OfValues direct = faithful.find(TrigKernels.class)
                .orElseThrow()
                .direct()
                .ofValues()
                .orElseThrow();
        ShortReduction other = new ShortReduction(
                faithful,
                direct.forSine().plan(),
                (size, low, error) -> low <= direct.forSine().bounds().low().max());

        assertRefused(
                "two reductions", () -> direct.kernel().of(other.of(faithful.argument(Form.VALUE), direct.limit())));
    }

    private static void assertRefused(String reason, Executable attempt) {
        String message = String.valueOf(
                assertThrows(IllegalStateException.class, attempt).getMessage());
        assertTrue(message.contains(reason), message);
    }
}
