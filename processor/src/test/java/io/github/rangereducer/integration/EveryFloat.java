package io.github.rangereducer.integration;

import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatTrig;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A program for a child JVM. It throws unless an array method has the scalar method's bits on all 2^32 floats. */
final class EveryFloat {
    private static final int BLOCK_BITS = 16;

    private interface Scalar {
        float of(float x);
    }

    private EveryFloat() {}

    /** The arguments are a class and a method. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Object instance = Class.forName(arguments[0]).getField("INSTANCE").get(null);
        FloatTrig trig = (FloatTrig) instance;
        FloatReducer reducer = (FloatReducer) instance;
        switch (arguments[1]) {
            case "sin" -> sweep(trig::sin, trig::sin);
            case "cos" -> sweep(trig::cos, trig::cos);
            case "tan" -> sweep(trig::tan, trig::tan);
            case "mod" -> sweep(reducer::mod, reducer::mod);
            default -> sweep(reducer::remainder, reducer::remainder);
        }
    }

    private static void sweep(Scalar scalar, BiConsumer<float[], float[]> array) {
        IntStream.range(0, 1 << (Integer.SIZE - BLOCK_BITS)).parallel().forEach(block -> {
            float[] x = new float[1 << BLOCK_BITS];
            float[] out = new float[x.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = Float.intBitsToFloat(block << BLOCK_BITS | i);
            }
            array.accept(x, out);
            for (int i = 0; i < x.length; i++) {
                if (Float.compare(out[i], scalar.of(x[i])) != 0) {
                    throw new AssertionError(Float.toHexString(x[i]) + " gives " + out[i]);
                }
            }
        });
    }
}
