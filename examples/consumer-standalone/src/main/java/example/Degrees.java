package example;

import io.github.rangereducer.RangeReducer;

@RangeReducer(period = "360", fma = false, standalone = true)
interface Degrees {
    double sin(double x);

    void sin(double[] x, double[] out);

    double mod(double x);

    void mod(double[] x, double[] out);
}
