package io.github.rangereducer.integration;

import static io.github.rangereducer.integration.Demo.file;

import io.github.rangereducer.testing.Source;
import java.util.List;

/** Every shape of interface that must work, on every compiler. */
final class Shapes {
    static final List<Source> SOURCES = List.of(
            file("demo.Empty", "@RangeReducer public interface Empty {}"),
            file("Unpackaged", "@RangeReducer interface Unpackaged extends DoubleReducer {}"),
            file("demo.Outer", """
                    public class Outer {
                        protected static class Middle {
                            @RangeReducer(format = BINARY32) interface Inner {}
                        }
                    }"""),
            file("base.Wraps", "public interface Wraps<R> { double mod(double x); R reduce(double x); }"),
            file("demo.Inherits", """
                    @RangeReducer(period = "360")
                    public interface Inherits extends base.Wraps<DoubleReduction> {
                        Object certificate();
                        @Override String toString();
                    }"""),
            file("demo.Subset", """
                    @RangeReducer(period = "360")
                    public interface Subset {
                        double sin(double degrees) throws java.io.IOException;
                        void remainder(double[] angles, double... out);
                    }"""),
            file("demo.WithBodies", """
                    @RangeReducer(period = "360")
                    public interface WithBodies extends java.util.function.DoubleUnaryOperator {
                        double remainder(double x);
                        default double mod(double x) { return -1; }
                        default double sin(double x) { return -2; }
                        @Override default double applyAsDouble(double x) { return twice(remainder(x)); }
                        private double twice(double x) { return 2 * x; }
                        static WithBodiesImpl get() { return WithBodiesImpl.INSTANCE; }
                    }"""),
            file("demo.Overrides", """
                    @RangeReducer(period = "360")
                    public interface Overrides extends DoubleReducer, DoubleTrig {
                        @Override default double remainder(double x) { return -1; }
                        @Override default double sin(double x) { return -2; }
                    }"""),
            file("demo.Constants", """
                    @RangeReducer(period = Constants.RATE + "/" + 100, n = Constants.N + 1, fma = !Constants.PORTABLE)
                    public interface Constants {
                        int RATE = 44100;
                        int N = 2;
                        boolean PORTABLE = true;
                    }"""),
            file("demo.Hides", """
                    @RangeReducer(period = "360", fmaFallback = true)
                    public interface Hides extends io.github.rangereducer.DoubleTrig {
                        int INSTANCE = 1, TABLE = 2, Math = 3, Objects = 4, x = 5;
                        interface Double {}
                        interface Certificate {}
                        interface DoubleReduction {}
                        interface Override {}
                    }"""),
            file("crowded.Math", "final class Math {} final class Double {} final class String {} final class Long {}"),
            file("crowded.DoubleReducer", "@RangeReducer(period = \"360\") public interface DoubleReducer {}"),
            file("demo.Old", """
                    @Deprecated @RangeReducer
                    public interface Old extends java.io.Serializable {
                        @Deprecated(forRemoval = true) double mod(double x);
                    }"""),
            file("demo.Documented", """
                    /** @deprecated The comment alone says so. */
                    @SuppressWarnings("dep-ann") @RangeReducer
                    public interface Documented {}"""),
            file("demo.Cash$", "@RangeReducer(period = \"2π\") public interface Cash$ {}"));

    private Shapes() {}
}
