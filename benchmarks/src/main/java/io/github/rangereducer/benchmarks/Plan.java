package io.github.rangereducer.benchmarks;

import static io.github.rangereducer.benchmarks.loops.Inputs.AXES;
import static io.github.rangereducer.benchmarks.loops.Inputs.DIAGONALS;
import static io.github.rangereducer.benchmarks.loops.Inputs.FULL_ANGLES;
import static io.github.rangereducer.benchmarks.loops.Inputs.HALF_PI_MULTIPLES;
import static io.github.rangereducer.benchmarks.loops.Inputs.HUGE;
import static io.github.rangereducer.benchmarks.loops.Inputs.HUNDRED;
import static io.github.rangereducer.benchmarks.loops.Inputs.INDEXES;
import static io.github.rangereducer.benchmarks.loops.Inputs.MIXED;
import static io.github.rangereducer.benchmarks.loops.Inputs.NAN;
import static io.github.rangereducer.benchmarks.loops.Inputs.OUTLIERS;
import static io.github.rangereducer.benchmarks.loops.Inputs.PI_MULTIPLES;
import static io.github.rangereducer.benchmarks.loops.Inputs.RAMP;
import static io.github.rangereducer.benchmarks.loops.Inputs.RIGHT_ANGLES;
import static io.github.rangereducer.benchmarks.loops.Inputs.SMALL_WHOLE;
import static io.github.rangereducer.benchmarks.loops.Inputs.SQUARE;
import static io.github.rangereducer.benchmarks.loops.Inputs.TINY;
import static io.github.rangereducer.benchmarks.loops.Inputs.TINY_NEGATIVES;
import static io.github.rangereducer.benchmarks.loops.Inputs.TRILLION;
import static io.github.rangereducer.benchmarks.loops.Inputs.WHOLE_DEGREES;
import static io.github.rangereducer.benchmarks.loops.Inputs.ZEROS;

import java.util.List;

/** The cases, in the order of the page. A loop is named as its method in the package {@code loops} is. */
final class Plan {
    private static final Section EVERYDAY = new Section("Everyday inputs", """
            Our sin, cos and tan are correctly rounded unless they are marked `FAITHFUL`; the peers' are not. The Vector API
            needs an incubator module. Jafama and the `floor` formula lose digits near a multiple of the period.""")
            .add("`sin` vs `Math.sin`", "sin", "mathSin", HUNDRED)
            .add("`cos` vs `Math.cos`", "cos", "mathCos", HUNDRED)
            .add("`tan` vs `Math.tan`", "tan", "mathTan", HUNDRED)
            .add("`sinCos` vs `Math.sin` and `Math.cos`", "sinCos", "mathSinCos", HUNDRED)
            .add("`FAITHFUL` `sin` vs `Math.sin`", "faithful", "mathSin", HUNDRED)
            .add("`FAITHFUL` `sin`, n = 1, vs `Math.sin`", "noTable", "mathSin", HUNDRED)
            .add("`sin` vs `StrictMath.sin`", "sin", "strictSin", HUNDRED)
            .add("`sin` vs Jafama `sin`", "sin", "jafamaSin", HUNDRED)
            .add("Float `sin` vs `Math.sin`", "floatSin", "mathFloatSin", HUNDRED)
            .add("Float `cos` vs `Math.cos`", "floatCos", "mathFloatCos", HUNDRED)
            .add("Array `sin` vs `Math.sin`", "sinArray", "mathSin", HUNDRED)
            .add("Array `cos` vs `Math.cos`", "cosArray", "mathCos", HUNDRED)
            .add("Array `tan` vs `Math.tan`", "tanArray", "mathTan", HUNDRED)
            .add("Array `sin` vs Vector API `SIN`", "sinArray", "vectorSin", HUNDRED)
            .add("`FAITHFUL` array `sin` vs Vector API `SIN`", "faithfulArray", "vectorSin", HUNDRED)
            .add("`FAITHFUL` array `sin`, n = 1, vs Vector API `SIN`", "noTableArray", "vectorSin", HUNDRED)
            .add("Array `sinCos` vs Vector API `SIN` and `COS`", "sinCosArray", "vectorSinCos", HUNDRED)
            .add("Float array `sin` vs Vector API `SIN`", "floatSinArray", "vectorFloatSin", HUNDRED)
            .add(
                    "`FAITHFUL` float array `sin`, n = 1, vs Vector API `SIN`",
                    "floatNoTableArray",
                    "vectorFloatSin",
                    HUNDRED)
            .add("`remainder` vs Jafama `normalizeMinusPiPi`", "remainder", "jafamaNormalize", HUNDRED)
            .add("`mod` vs `x % p`", "mod", "percent", HUNDRED)
            .add("Array `remainder` vs `x - p * floor(x / p)`", "remainderArray", "floorMod", HUNDRED)
            .add("Array `mod` vs `x - p * floor(x / p)`", "modArray", "floorMod", HUNDRED);

    private static final Section VECTORS = new Section("With the Vector API", """
            These are classes with `vectorApi`, and the library, in a JVM that has the module. Every other table has the plain
            loops. A random long has all 64 bits, and only its peer takes the inputs that are named.""")
            .add("Array `sin` vs Vector API `SIN`", "lanesSin", "vectorSin", HUNDRED)
            .add("Ready-made array `sin` vs `SIN`", "lanesReadyMadeSin", "vectorSin", HUNDRED)
            .add("`FAITHFUL` array `sin`, n = 1, vs `SIN`", "lanesNoTable", "vectorSin", HUNDRED)
            .add("Array `sinCos` vs `SIN` and `COS`", "lanesSinCos", "vectorSinCos", HUNDRED)
            .add("Array `sin` with a run-time period vs `SIN`", "lanesRunTimeSin", "vectorSin", HUNDRED)
            .add("Float array `sin` vs `SIN`", "lanesFloatSin", "vectorFloatSin", HUNDRED)
            .add("`FAITHFUL` float array `sin`, n = 1, vs `SIN`", "lanesFloatNoTable", "vectorFloatSin", HUNDRED)
            .add("Array `tan` vs `Math.tan`", "lanesTan", "mathTan", HUNDRED)
            .add("Array `mod` vs `x - p * floor(x / p)`", "lanesMod", "floorMod", HUNDRED)
            .add("Array `sin` of random longs vs `Math.sin`", "lanesAnyLongSin", "jdkSin", TRILLION)
            .add("`fillSin` vs the table of the oscillators below", "lanesFillSin", "interpolatedTable", INDEXES)
            .addScaling("Array `sin`, ten million elements vs one million", "lanesSin", HUNDRED);

    private static final Section PATTERNS = new Section("Patterns", """
            Inputs that are not random; `i` is the index. Where no peer is named, it is the same method on random inputs in
            ±100, in the same JVM.""")
            .add("`sin` vs `Math.sin`", "sin", "mathSin", PI_MULTIPLES)
            .add("Array `sin` vs `Math.sin`", "sinArray", "mathSin", PI_MULTIPLES)
            .addAgainstRandom("Array `sin`", "sinArray", ZEROS, NAN, TINY, HALF_PI_MULTIPLES, RAMP, OUTLIERS)
            .addAgainstRandom("Array `sin`, period 360", "degreesSinArray", RIGHT_ANGLES, WHOLE_DEGREES)
            .addAgainstRandom("Array `sin`, period 48", "samplesSinArray", INDEXES)
            .addAgainstRandom("Float array `sin`", "floatSinArray", ZEROS)
            .addAgainstRandom("Array `mod`", "modArray", ZEROS);

    private static final Section WRAPS = new Section("Wraps", """
            Ours are correctly rounded, and the period is 2π unless another is named. `floor` is `x - p * floor(x / p)`. A
            time is a long of nanoseconds, and only its peer takes the inputs that are named.""")
            .add("`mod` by 360 vs `floor`", "mod360", "floor360", HUNDRED)
            .add("Array `mod` by 360 vs `floor`", "mod360Array", "floor360", HUNDRED)
            .addAgainstRandom("`mod` by 360 vs itself in ±100", "mod360", RIGHT_ANGLES, FULL_ANGLES, TINY_NEGATIVES)
            .addAgainstRandom(
                    "Array `mod` by 360 vs itself in ±100", "mod360Array", RIGHT_ANGLES, FULL_ANGLES, TINY_NEGATIVES)
            .add("`centeredMod` vs `floor`", "centeredMod", "floorMod", HUNDRED)
            .add("`fraction` vs `floor`", "fraction", "floorMod", HUNDRED)
            .add("`quotient` vs `floor`", "quotient", "floorMod", HUNDRED)
            .add("`mod` of a pair vs `floor`", "pairMod", "floorMod", HUNDRED)
            .add("`mod` of a time vs `floor`", "longMod", "floorMod", HUNDRED)
            .add("`mod` by 44,100 at run time vs `floor`", "runTimeMod", "floorMod", HUNDRED)
            .add("`mod` of a time by a day at run time vs `floor`", "timeOfDay", "floorMod", HUNDRED)
            .add(
                    "An exp on `divide` vs the same on a hand-written Cody–Waite step",
                    "expByDivide",
                    "expByHand",
                    HUNDRED);

    private static final Section LARGE = new Section("Large inputs", "The period is 2π unless another is named.")
            .add("`sin` vs `Math.sin`", "sin", "mathSin", TRILLION, HUGE, MIXED)
            .add("`cos` vs `Math.cos`", "cos", "mathCos", HUGE)
            .add("`tan` vs `Math.tan`", "tan", "mathTan", HUGE)
            .add("`sinCos` vs `Math.sin` and `Math.cos`", "sinCos", "mathSinCos", HUGE)
            .add("`FAITHFUL` `sin` vs `Math.sin`", "faithful", "mathSin", HUGE)
            .add("Float `sin` vs `Math.sin`", "floatSin", "mathFloatSin", HUGE)
            .add("Array `sin` vs `Math.sin`", "sinArray", "mathSin", TRILLION, HUGE, MIXED)
            .add("Array `tan` vs `Math.tan`", "tanArray", "mathTan", HUGE)
            .add("Float array `sin` vs `Math.sin`", "floatSinArray", "mathFloatSin", HUGE)
            .add("`FAITHFUL` array `sin` vs Vector API `SIN`", "faithfulArray", "vectorSin", HUGE)
            .add("`remainder` vs Jafama `normalizeMinusPiPi`", "remainder", "jafamaNormalize", TRILLION, HUGE)
            .add("`remainder` by 360 vs `Math.IEEEremainder`", "remainder360", "ieee360", TRILLION)
            .add("`mod` vs `x % p`", "mod", "percent", HUGE);

    private static final Section INVERSES = new Section("Inverses", """
            Ours are correctly rounded, and the peers' are not. Where no peer is named, it is the same method on random
            points in ±1.""")
            .add("`atan2` vs `Math.atan2`", "atan2", "mathAtan2", SQUARE)
            .add("Array `atan2` vs `Math.atan2`", "atan2Array", "mathAtan2", SQUARE)
            .add("Array `atan2` with `vectorApi` vs Vector API `ATAN2`", "lanesAtan2", "vectorAtan2", SQUARE)
            .add("`asin` vs `Math.asin`", "asin", "mathAsin", SQUARE)
            .add("`acos` vs `Math.acos`", "acos", "mathAcos", SQUARE)
            .add("Array `asin` vs `Math.asin`", "asinArray", "mathAsin", SQUARE)
            .add("Array `asin` with `vectorApi` vs `Math.asin`", "lanesAsin", "mathAsin", SQUARE)
            .addAgainst(SQUARE, "`atan2`", "atan2", AXES, DIAGONALS, SMALL_WHOLE)
            .addAgainst(SQUARE, "Array `atan2`", "atan2Array", AXES, DIAGONALS, SMALL_WHOLE);

    private static final Section WIDE = new Section("Longs and two-part numbers", """
            A random long has all 64 bits, and only its peer takes the inputs that are named. A two-part time is a Julian
            day, moved by the input, and a fraction of a day.""")
            .add("`sin` of a random long vs `Math.sin`", "anyLongSin", "jdkSin", TRILLION)
            .add("`sin` of a long vs our `sin` of the same double", "longSin", "sin", INDEXES, TRILLION)
            .add("`sin` of a two-part time vs our `sin` of the input", "pairSin", "sin", HUNDRED);

    private static final Section LIBRARY = new Section("The library", """
            A new period is a ratio of two doubles with all their bits. One is made for each input.""")
            .add("`sin` with a run-time period vs `Math.sin`", "runTimeSin", "mathSin", HUNDRED)
            .add("Array `sin` with a run-time period vs `Math.sin`", "runTimeSinArray", "mathSin", HUNDRED)
            .add("`remainder` with a run-time period vs a generated class", "runTimeRemainder", "remainder", HUNDRED)
            .add("Ready-made `sin` vs a generated class", "readyMadeSin", "sin", HUNDRED)
            .add("A new period and one `sin` vs `Math.sin`", "newPeriodSin", "jdkSin", HUNDRED);

    private static final Section OSCILLATORS = new Section("Oscillators", """
            The period is 10,000,000/1,234,567 samples unless another is named. The table is the usual oscillator: linear
            interpolation in 2,048 sines, which is off by about 1e-6.""")
            .add("`fillSin` vs the table", "fillSin", "interpolatedTable", INDEXES)
            .add("`fillSin` vs `Math.sin`", "fillSin", "sinOfIndex", INDEXES)
            .add("Float `fillSin` vs the table in floats", "fillFloatSin", "interpolatedFloatTable", INDEXES)
            .add("`fillSin` without FMA vs the table", "fillSinWithoutFma", "interpolatedTable", INDEXES)
            .add(
                    "Float `fillSin` without FMA vs the table in floats",
                    "fillFloatSinWithoutFma",
                    "interpolatedFloatTable",
                    INDEXES)
            .add("Period 4 vs our `fillSin`", "fillSinPeriod4", "fillSin", INDEXES)
            .add("Period 48 vs our `fillSin`", "fillSinPeriod48", "fillSin", INDEXES)
            .add("Blocks of 64 vs our `fillSin`", "fillSinInBlocks", "fillSin", INDEXES)
            .add("Blocks of 64 floats vs our float `fillSin`", "fillFloatSinInBlocks", "fillFloatSin", INDEXES);

    private static final Section PHASES = new Section("Phases, retuning and nearly round periods", """
            Only `Math.sin` and `Math.cos` take the inputs that are named. A time is a random long, with all 64 bits.""")
            .add("A positive tone's `fillSin` vs a `Periodic`'s", "positivePhaseFill", "periodFill", HUNDRED)
            .add("A negative tone's `fillSin` vs a `Periodic`'s", "negativePhaseFill", "periodFill", HUNDRED)
            .add("A chirp's `fillSin` vs `Math.sin`", "chirpFill", "plainSines", HUNDRED)
            .add(
                    "A new `Phase` for 256 float pairs vs `Math.sin` and `Math.cos`",
                    "retunedPhase",
                    "plainPairs",
                    HUNDRED)
            .add("A new `Periodic` for the same", "retunedPeriod", "plainPairs", HUNDRED)
            .add("Array `fraction` of times, two terms, vs `Math.sin`", "pulsarFractions", "plainSines", HUNDRED)
            .add("Array `fraction` of times, three terms, vs `Math.sin`", "cubicFractions", "plainSines", HUNDRED)
            .add("Array `sin` of times, two terms, vs `Math.sin`", "chirpSines", "plainSines", HUNDRED)
            .add("`fillSin`, ω = `2 * Math.PI * 1000 / 8000`, vs `Math.sin`", "nearlyEightFill", "plainSines", HUNDRED)
            .add("`fillSin`, ω = `Math.PI`, vs `Math.sin`", "nearlyTwoFill", "plainSines", HUNDRED)
            .add("`fillSin`, period 8/3 to 34 digits, vs `Math.sin`", "longDecimalFill", "plainSines", HUNDRED)
            .add("`fillSin`, period 1e12 from its start, vs `Math.sin`", "slowFill", "plainSines", HUNDRED);

    private static final Section STANDALONE = new Section("Standalone classes", """
            The peer is the same method of an ordinary class.""")
            .add("`sin`", "standaloneSin", "sin", HUNDRED)
            .add("Array `sin`", "standaloneSinArray", "sinArray", HUNDRED)
            .add("`mod`", "standaloneMod", "mod", HUNDRED)
            .add("Array `reduce`", "standaloneReduceArray", "reduceArray", HUGE);

    private static final Section REDUCTION = new Section("Reduction", """
            We reduce by π/128, and Commons Math's `reducePayneHanek` by π/2. Dekker is `fma = false`.""")
            .add("`reduce` vs Commons Math", "reduce", "commonsReduce", TRILLION, HUGE)
            .add("Array `reduce` vs Commons Math", "reduceArray", "commonsReduce", TRILLION, HUGE)
            .add("Dekker `reduce` vs Commons Math", "dekker", "commonsReduce", HUGE)
            .add("Dekker array `reduce` vs Commons Math", "dekkerArray", "commonsReduce", HUGE);

    private static final Section VARIANTS = new Section("Variants", """
            The peer is our `reduce` with the defaults. Three limbs use `FAST_PATH`, and m = 32 the `NORMALIZED` layout.""")
            .add("Three limbs", "threeLimbs", "reduce", HUGE)
            .add("`fmaFallback`", "fallback", "reduce", HUGE)
            .add("m = 32", "smallTable", "reduce", HUGE)
            .add("`reduceInSteps`", "steps", "reduce", HUGE)
            .add("`BINARY32`", "floatReduce", "reduce", HUGE)
            .add("`BINARY32`, two limbs", "twoLimbs", "reduce", HUGE)
            .add("`BINARY32`, both as arrays", "floatReduceArray", "reduceArray", HUGE);

    private static final Section LATENCY = new Section("Latency", """
            Each input depends on the last result. Both times include the multiplication and the addition that link them.""")
            .add("`sin` vs `Math.sin`", "sinLatency", "mathSinLatency", HUNDRED)
            .add("`reduce` vs Commons Math", "reduceLatency", "commonsReduceLatency", HUGE);

    private static final Section LENGTHS = new Section("Short and long arrays", """
            Ten million elements do not fit in a cache. Their peer is the same method on one million.""")
            .add("Array `sin` vs our scalar loop", "sinArray", "sin", HUNDRED, 8)
            .addScaling("Array `sin`", "sinArray", HUNDRED)
            .addScaling("Array `reduce`", "reduceArray", TRILLION)
            .addScaling("Array `reduce`", "reduceArray", HUGE);

    static final List<Section> SECTIONS = List.of(
            EVERYDAY,
            VECTORS,
            PATTERNS,
            WRAPS,
            LARGE,
            INVERSES,
            WIDE,
            LIBRARY,
            OSCILLATORS,
            PHASES,
            STANDALONE,
            REDUCTION,
            VARIANTS,
            LATENCY,
            LENGTHS);

    private Plan() {}

    static List<Case> cases() {
        return SECTIONS.stream().flatMap(section -> section.cases().stream()).toList();
    }
}
