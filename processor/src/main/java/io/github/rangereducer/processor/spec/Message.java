package io.github.rangereducer.processor.spec;

import java.util.Locale;

/** The catalogue of compile errors and warnings. */
public enum Message {
    // The interface.
    NOT_AN_INTERFACE("%s is %s, and @RangeReducer goes on an interface. Annotate an interface and use the INSTANCE"
            + " of its generated class."),
    GENERIC_INTERFACE("%s has type parameters, and its generated class has only one INSTANCE. Remove them, or annotate"
            + " an interface that extends it and fixes them."),
    PRIVATE_TYPE("%s is private, so the generated class %s cannot see the interface. Remove the modifier."),
    SEALED_INTERFACE("%s is sealed, so the generated class %s cannot implement it. Remove the modifier."),
    UNKNOWN_METHOD("%s is abstract and is not a method that can be generated.%s\n"
            + "Give it a body, or declare one of the methods in the manual's docs/api.md. The nearest are:\n%s"),
    KOTLIN_BODY(
            "\nIf it has a body, Kotlin hides that from Java. Use Kotlin 2.2 or later, and leave -jvm-default at its default."),
    WRONG_RETURN_TYPE("%s returns %s, but the generated method returns %s. Declare it as %s."),
    WRONG_FORMAT("%s is for format = %s, but this reducer is %s. Set format = %2$s, or use %s."),
    FLOAT_OSCILLATOR(
            "Oscillator needs format = BINARY64, and then fills float[] as well as double[]. Set that format."),
    CONFLICTING_METHOD("%s %s, which conflicts with %s in the generated class. Match that declaration, or rename the"
            + " method."),
    NAME_CLASH("The generated class would be named %s, which is taken by %s. Rename one of them."),
    INITIALIZATION_CYCLE("%s.%s reads %s.INSTANCE, but %1$s has instance methods with a body, so %3$s initialises it"
            + " first. If %3$s is used before %1$s, the field sees null, and two threads can deadlock.\n"
            + "Replace the field with a static method, or move it out of the interface. To keep it, add"
            + " @SuppressWarnings(\"%s\")."),
    OLD_JAVA("RangeReducer needs Java 17, but this build compiles against an older class library, without records."
            + " Compile with --release 17 or later: maven.compiler.release in Maven, options.release in Gradle."
            + " For Java 8 or 11, set standalone = true."),
    RELEASE_TOO_OLD("A standalone class needs Java 8 or later, but this one is for Java %d. Raise the release."),
    RELEASE_WITHOUT_FMA("Java 8 and older versions of Android have no Math.fma. Set %s, or use release 11 or later."),
    NO_VECTOR_MODULE(
            "vectorApi needs the module jdk.incubator.vector, which this build does not see. Compile for Java 17"
                    + " or later, with --add-modules jdk.incubator.vector."),
    RELEASE_WITHOUT_RUNTIME(
            "%s is a type of the runtime, which needs Java 17, but this build is for Java %d. Extend none"
                    + " of its interfaces, and declare the methods on numbers and arrays that you need, such as double"
                    + " mod(double x) or int reduce(double x, double[] hiLo)."),
    STALE_SOURCE("%s was generated from other parameters and is an input of this compilation, so it cannot be"
            + " replaced. Delete it, and keep generated sources out of the compiler's inputs."),
    UNRESOLVED("%s cannot be resolved, and no annotation processor generated it. Check its spelling, its import and"
            + " the class path."),
    RUNTIME_MISMATCH("rangereducer-runtime does not match rangereducer-processor: %s. Use the same version of both."),
    UNWRITABLE_NAME("The name %s has characters that file names cannot hold in the compiler's locale. Build in a UTF-8"
            + " locale, such as LC_ALL=C.UTF-8, or rename the interface."),
    CANNOT_WRITE("Cannot write %s: %s"),
    INTERNAL_ERROR("The processor failed on %s: %s. This is a fault in RangeReducer; please report it with the"
            + " annotation."),

    // The parameters.
    BAD_PERIOD("%s"),
    PERIOD_OUT_OF_RANGE("The period is about %s, but %s periods run from 1e-%d to 1e%d. Scale x and the period by the"
            + " same power of two."),
    PERIOD_NEAR_FRACTION("Some input is within %s steps of a multiple of the step, without being on it, and no table"
            + " can resolve that. The period is extremely near a fraction that it does not equal. If you meant that"
            + " fraction, remove the tiny difference."),
    N_OUT_OF_RANGE("n = %d is out of range: it runs from 0 to %d, so that k fits in an int."),
    N_UNFIT_FOR_TRIG("n = %d does not suit sin, cos and tan: for %s they need n from %d to %d, or n = 1 for no table."),
    M_NOT_POWER_OF_TWO("m = %d is not a power of two."),
    BAD_LIMBS("limbs = %d is not on offer: a row has 4 or 3 limbs, or 2 with format = BINARY32."),
    LIMB_BITS_OUT_OF_RANGE("limbBits = %d is out of range: these limbs have from 2 to %d bits."),
    LIMB_BITS_NEED_FMA("limbBits = %d needs FMA throughout: Dekker's products take limbs of at most %d bits."),
    FALLBACK_WITHOUT_FMA("fmaFallback = true adds a second variant to an FMA class, but fma = false."),
    FAITHFUL_NEEDS_WORST_CASE("rounding = FAITHFUL has no second stage, so it needs budget = WORST_CASE."),
    NO_CENTERED_TABLE("This period has no CENTERED table: a row would start with more than %d zero bits."),
    M_TOO_LARGE("m = %d is too large for n = %d and limbs of %d bits: finding k exactly needs %s."),
    BUDGET_MISSED("m = %d is too large for %d limbs of %d bits: the %s budget 2^%d needs %s, and the exact tail (%s)"
            + " misses it too."),
    ROW_HYPOTHESIS("m = %d cannot be proved with n = %d and limbs of %d bits: for inputs of exponent %d, %s."),
    UNPROVED("The methods cannot be proved with m = %d and n = %d: %s."),

    TRIG_RESIDUAL(
            "m = %d is too large for sin, cos and tan with n = %d: the residual may reach %.2f steps, which is too"
                    + " near the next table entry."),
    NOT_FAITHFUL("rounding = FAITHFUL needs a relative error below %s before the last rounding, but with m = %d the"
            + " bound is %s."),

    // Added to the messages above.
    NO_SMALLER_M("No m certifies. %s"),
    SUGGESTIONS("%s\nIt compiles with %s.");

    private final String template;

    Message(String template) {
        this.template = template;
    }

    public String format(Object... arguments) {
        return String.format(Locale.ROOT, template, arguments);
    }
}
