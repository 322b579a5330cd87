package io.github.rangereducer;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a Payne-Hanek range reducer that implements the annotated interface.
 *
 * <pre>{@code
 * @RangeReducer(period = "360")
 * interface Degrees extends DoubleReducer, DoubleTrig {}
 *
 * double heading = DegreesImpl.INSTANCE.mod(1e22);   // 280.0
 * }</pre>
 *
 * <p>{@code Foo} gives {@code FooImpl}, and {@code Outer.Foo} gives {@code Outer_FooImpl}, in the same package. The
 * class is final, stateless and thread-safe, is public if the interface is, and has a constant {@code INSTANCE}. It
 * implements {@link DoubleReducer} or {@link FloatReducer}, unless it is {@link #standalone}. It has trigonometric
 * methods if the interface extends {@link DoubleTrig} or {@link FloatTrig}, or declares any of their methods itself.
 * Default and static methods are left alone.
 *
 * <p>The processor proves the class's {@link Certificate} at compile time. Parameters that it cannot certify are a
 * compile error that suggests some that it can. Every attribute is optional.
 */
@Documented
// When only the generated class is out of date, Gradle deletes it and processes the interface's class file.
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface RangeReducer {
    /** {@return the floating-point format of arguments and results} */
    Format format() default Format.BINARY64;

    /**
     * {@return the modulus, as an exact real constant}
     *
     * <p>It takes decimal and hex-float literals, {@code pi}, {@code tau}, {@code e}, {@code + - * / ^}, parentheses,
     * {@code sqrt}, {@code exp}, {@code ln} (or {@code log}), {@code log2} and {@code log10}. Literals are read
     * exactly: {@code 0.1} is one tenth.
     */
    String period() default "2*pi";

    /**
     * {@return the size of a step, which is period / 2<sup>n+1</sup>}
     *
     * <p>It is 0 or more. Left out, it is 7, or 3 for {@link Format#BINARY32}. The declared default only stands for
     * that choice, and is not a value to write.
     */
    int n() default -1;

    /**
     * {@return the number of exponents that share a table row}
     *
     * <p>It is a power of two, and a larger one gives a smaller table. Left out, it starts at 16, or 8 for
     * {@link Format#BINARY32}, and is lowered until the reducer certifies. The declared default only stands for that
     * choice, and is not a value to write.
     */
    int m() default -1;

    /**
     * {@return the number of floating-point values in a table row}
     *
     * <p>Four give full accuracy. Three are faster, and go with {@link Budget#FAST_PATH}. Two are for
     * {@link Format#BINARY32} only: they are binary64 limbs, and the class computes in {@code double}.
     */
    int limbs() default 4;

    /**
     * {@return the precision in bits of every limb but the last, which always has full precision}
     *
     * <p>Without FMA, binary64 limbs have at most 52 bits. Left out, it is 51, or wider where only that certifies and
     * {@link #fma} allows it; for {@link Format#BINARY32} it is 24. The declared default only stands for that choice,
     * and is not a value to write.
     */
    int limbBits() default -1;

    /**
     * {@return whether the class uses {@code Math.fma}}
     *
     * <p>If not, it uses Veltkamp/Dekker products. On a CPU without hardware FMA, {@code Math.fma} is very slow: see
     * {@link #fmaFallback}.
     */
    boolean fma() default true;

    /**
     * {@return whether the class holds both the FMA and the Veltkamp/Dekker variant}
     *
     * <p>It picks one at class load, by whether HotSpot reports hardware FMA. Where that cannot be asked, as on OpenJ9
     * and in a native image, it picks Veltkamp/Dekker. The system property {@code rangereducer.fma}, set to
     * {@code true} or {@code false}, overrides the choice. This needs {@code fma = true}.
     */
    boolean fmaFallback() default false;

    /** {@return how much error the truncation of the table may cause} */
    Budget budget() default Budget.WORST_CASE;

    /** {@return how the table is laid out} */
    Layout layout() default Layout.AUTO;

    /** {@return how sin, cos, tan and the wraps are rounded} */
    Rounding rounding() default Rounding.CORRECT;

    /**
     * {@return whether the class does without this library at run time}
     *
     * <p>A standalone class implements only the annotated interface, and has only that interface's abstract methods,
     * with the support code that they need. It returns the same bits as an ordinary class. Unless the interface names
     * a type of this library, the library can be a {@code provided} or {@code compileOnly} dependency, and the class
     * can be compiled for Java 11, or with {@code fma = false} for Java 8.
     */
    boolean standalone() default false;

    /**
     * {@return whether the class also holds array loops on the Vector API}
     *
     * <p>It must then be compiled with {@code --add-modules jdk.incubator.vector}. It takes those loops only in a JVM
     * that has that module and runs them quicker, and its plain ones elsewhere. The bits are the same either way.
     */
    boolean vectorApi() default false;
}
