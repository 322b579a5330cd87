package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.benchmarks.FloatBenchmark;
import io.github.rangereducer.examples.benchmarks.LatencyBenchmark;
import io.github.rangereducer.examples.benchmarks.ReduceBenchmark;
import io.github.rangereducer.examples.benchmarks.RemainderBenchmark;
import io.github.rangereducer.examples.benchmarks.TrigBenchmark;
import io.github.rangereducer.examples.benchmarks.Workload;
import java.util.Locale;
import java.util.regex.Pattern;

/** A benchmark method: {@code REDUCE_ARRAY} stands for {@code reduceArray}. */
enum Subject {
    REDUCE(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`"),
    REDUCE_ARRAY(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, array"),
    STEPS(ReduceBenchmark.class, Quantity.STEPS, "`reduceInSteps`"),
    STEPS_ARRAY(ReduceBenchmark.class, Quantity.STEPS, "`reduceInSteps`, array"),
    DEKKER(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, Dekker"),
    DEKKER_ARRAY(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, Dekker, array"),
    FALLBACK(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, `fmaFallback`"),
    THREE_LIMBS(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, three limbs"),
    SMALL_TABLE(ReduceBenchmark.class, Quantity.PI_OVER_128, "`reduce`, m = 32"),
    FLOAT_REDUCE(FloatBenchmark.class, Quantity.PI_OVER_8, "`reduce`, binary32"),
    FLOAT_REDUCE_ARRAY(FloatBenchmark.class, Quantity.PI_OVER_8, "`reduce`, binary32, array"),
    TWO_LIMBS(FloatBenchmark.class, Quantity.PI_OVER_8, "`reduce`, binary32, two limbs"),
    REDUCE_LATENCY(LatencyBenchmark.class, Quantity.PI_OVER_128, "`reduce` (latency)"),
    COMMONS_REDUCE(ReduceBenchmark.class, Quantity.PI_OVER_2, Maker.PEER, "Commons Math `reducePayneHanek`"),
    COMMONS_REDUCE_LATENCY(LatencyBenchmark.class, Quantity.PI_OVER_2, Maker.PEER, "Commons Math `reducePayneHanek`"),
    FDLIBM_REDUCE(ReduceBenchmark.class, Quantity.PI_OVER_2, Maker.PEER, "fdlibm `RemPio2`"),
    FDLIBM_REDUCE_LATENCY(LatencyBenchmark.class, Quantity.PI_OVER_2, Maker.PEER, "fdlibm `RemPio2`"),

    SIN(TrigBenchmark.class, Quantity.SIN, "`sin`"),
    SIN_ARRAY(TrigBenchmark.class, Quantity.SIN, "`sin`, array"),
    COS(TrigBenchmark.class, Quantity.COS, "`cos`"),
    COS_ARRAY(TrigBenchmark.class, Quantity.COS, "`cos`, array"),
    TAN(TrigBenchmark.class, Quantity.TAN, "`tan`"),
    TAN_ARRAY(TrigBenchmark.class, Quantity.TAN, "`tan`, array"),
    SIN_COS(TrigBenchmark.class, Quantity.SIN_COS, "`sinCos`"),
    SIN_COS_ARRAY(TrigBenchmark.class, Quantity.SIN_COS, "`sinCos`, array"),
    FAITHFUL(TrigBenchmark.class, Quantity.SIN, "`FAITHFUL` `sin`"),
    FAITHFUL_ARRAY(TrigBenchmark.class, Quantity.SIN, "`FAITHFUL` `sin`, array"),
    FLOAT_SIN(FloatBenchmark.class, Quantity.SIN, "`sin`, binary32"),
    FLOAT_SIN_ARRAY(FloatBenchmark.class, Quantity.SIN, "`sin`, binary32, array"),
    SIN_LATENCY(LatencyBenchmark.class, Quantity.SIN, "`sin` (latency)"),
    MATH_SIN(TrigBenchmark.class, Quantity.SIN, Maker.PEER, "`Math.sin`"),
    MATH_SIN_LATENCY(LatencyBenchmark.class, Quantity.SIN, Maker.PEER, "`Math.sin`"),
    MATH_COS(TrigBenchmark.class, Quantity.COS, Maker.PEER, "`Math.cos`"),
    MATH_TAN(TrigBenchmark.class, Quantity.TAN, Maker.PEER, "`Math.tan`"),
    MATH_SIN_COS(TrigBenchmark.class, Quantity.SIN_COS, Maker.PEER, "`Math.sin` and `Math.cos`"),
    MATH_FLOAT_SIN(FloatBenchmark.class, Quantity.SIN, Maker.PEER, "`(float) Math.sin`"),
    STRICT_SIN(TrigBenchmark.class, Quantity.SIN, Maker.PEER, "`StrictMath.sin`"),
    COMMONS_SIN(TrigBenchmark.class, Quantity.SIN, Maker.PEER, "Commons Math `sin`"),
    JAFAMA_SIN(TrigBenchmark.class, Quantity.SIN, Maker.PEER, "Jafama `sin`"),
    VECTOR_SIN(TrigBenchmark.class, Quantity.SIN, Maker.PEER, "Vector API `SIN`"),

    REMAINDER(RemainderBenchmark.class, Quantity.RADIANS, "`remainder` by 2π"),
    REMAINDER_ARRAY(RemainderBenchmark.class, Quantity.RADIANS, "`remainder` by 2π, array"),
    MOD(RemainderBenchmark.class, Quantity.RADIANS, "`mod` 2π"),
    MOD_ARRAY(RemainderBenchmark.class, Quantity.RADIANS, "`mod` 2π, array"),
    REMAINDER_360(RemainderBenchmark.class, Quantity.DEGREES, "`remainder` by 360"),
    JAFAMA_NORMALIZE(RemainderBenchmark.class, Quantity.RADIANS, Maker.PEER, "Jafama `normalizeMinusPiPi`"),
    PERCENT(RemainderBenchmark.class, Quantity.RADIANS, Maker.PEER, "`x % (2 * Math.PI)`"),
    IEEE_360(RemainderBenchmark.class, Quantity.DEGREES, Maker.PEER, "`Math.IEEEremainder`"),
    PERCENT_360(RemainderBenchmark.class, Quantity.DEGREES, Maker.PEER, "`x % 360`");

    private enum Maker {
        US,
        PEER
    }

    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final int FIRST_JDK_WITH_FDLIBM_IN_JAVA = 21;

    private final Class<? extends Workload> workload;
    private final Quantity quantity;
    private final Maker maker;
    private final String label;

    Subject(Class<? extends Workload> workload, Quantity quantity, String label) {
        this(workload, quantity, Maker.US, label);
    }

    Subject(Class<? extends Workload> workload, Quantity quantity, Maker maker, String label) {
        this.workload = workload;
        this.quantity = quantity;
        this.maker = maker;
        this.label = label;
    }

    Class<? extends Workload> workload() {
        return workload;
    }

    String method() {
        return WORD_START
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    Quantity quantity() {
        return quantity;
    }

    /** Returns the name for readers, in Markdown. */
    String label() {
        return label;
    }

    boolean isPeer() {
        return maker == Maker.PEER;
    }

    boolean isFloat() {
        return workload == FloatBenchmark.class;
    }

    boolean isArray() {
        return name().endsWith("_ARRAY");
    }

    boolean isLatency() {
        return workload == LatencyBenchmark.class;
    }

    boolean existsOn(Runtime.Version jdk) {
        boolean isFdlibm = this == FDLIBM_REDUCE || this == FDLIBM_REDUCE_LATENCY;
        return !isFdlibm || jdk.feature() >= FIRST_JDK_WITH_FDLIBM_IN_JAVA;
    }
}
