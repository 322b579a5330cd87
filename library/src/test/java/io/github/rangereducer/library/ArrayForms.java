package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.oracle.Binary;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import java.util.SplittableRandom;

/** Compares each array form of a period with its scalar method. */
final class ArrayForms {
    private static final List<String> METHODS =
            List.of("sin", "cos", "tan", "remainder", "mod", "centeredMod", "fraction");

    private static final double[] SPECIAL = {0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1e300, 1e-300};

    private final Periodic subject;

    /** A chunk of small inputs with a few others, a chunk of large ones, and a short end. */
    private final double[] doubles = new double[530];

    private final long[] longs = new long[20];

    /** The scale is the period's exponent. */
    ArrayForms(Periodic subject, int scale, long seed) {
        this.subject = subject;
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < doubles.length; i++) {
            boolean isLarge = i >= 256 || i % 50 == 7;
            doubles[i] = Binary.DOUBLE.random(random, scale + (isLarge ? 20 : -8), scale + (isLarge ? 60 : 20));
        }
        System.arraycopy(SPECIAL, 0, doubles, 30, SPECIAL.length);
        for (int i = 0; i < longs.length; i++) {
            longs[i] = random.nextLong() >> random.nextInt(Long.SIZE);
        }
    }

    void check() throws ReflectiveOperationException {
        for (Object x : List.of(doubles, longs)) {
            for (String name : METHODS) {
                double[] wanted = scalars(name, x);
                double[] found = new double[wanted.length];
                Periodic.class.getMethod(name, x.getClass(), double[].class).invoke(subject, x, found);
                assertArrayEquals(wanted, found, name + " of " + subject);

                found = new double[wanted.length];
                Periodic.class
                        .getMethod(name, x.getClass(), double[].class, int.class, int.class)
                        .invoke(subject, x, found, 1, found.length - 1);
                wanted[0] = 0;
                wanted[wanted.length - 1] = 0;
                assertArrayEquals(wanted, found, name + " of a range of " + subject);
            }
        }
        checkSinCos();
    }

    private void checkSinCos() throws ReflectiveOperationException {
        for (int inPlace = 0; inPlace < 2; inPlace++) {
            double[][] out = {doubles.clone(), doubles.clone()};
            subject.sinCos(out[inPlace], out[0], out[1]);
            assertArrayEquals(new double[][] {scalars("sin", doubles), scalars("cos", doubles)}, out);
        }
        double[][] out = new double[2][longs.length];
        subject.sinCos(longs, out[0], out[1]);
        assertArrayEquals(new double[][] {scalars("sin", longs), scalars("cos", longs)}, out);
    }

    private double[] scalars(String name, Object x) throws ReflectiveOperationException {
        Method scalar = Periodic.class.getMethod(name, x.getClass().getComponentType());
        double[] results = new double[Array.getLength(x)];
        for (int i = 0; i < results.length; i++) {
            results[i] = (double) scalar.invoke(subject, Array.get(x, i));
        }
        return results;
    }
}
