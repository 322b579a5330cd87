package io.github.rangereducer.accuracy;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The methods of an oscillator, by what they write for each sample. */
enum Fill {
    SIN,
    COS,
    COS_SIN;

    List<TrigFunction> functions() {
        return switch (this) {
            case SIN -> List.of(TrigFunction.SIN);
            case COS -> List.of(TrigFunction.COS);
            case COS_SIN -> List.of(TrigFunction.COS, TrigFunction.SIN);
        };
    }

    /** Fills the middle of an array, checks that its ends are untouched, and returns the middle. */
    double[] values(Oscillator oscillator, Binary format, long first, double phase, int count) {
        int offset = 3;
        double unwritten = 7;
        double[] all = new double[count * functions().size() + 2 * offset];
        Arrays.fill(all, unwritten);
        Object out = format.pack(all);
        into(oscillator, first, phase, out, offset, count);
        double[] written = out instanceof float[] floats
                ? IntStream.range(0, floats.length).mapToDouble(i -> floats[i]).toArray()
                : (double[]) out;
        for (int i = 0; i < offset; i++) {
            if (written[i] != unwritten || written[written.length - 1 - i] != unwritten) {
                throw new AssertionError(this + " wrote outside its range");
            }
        }
        return Arrays.copyOfRange(written, offset, written.length - offset);
    }

    /** The array holds doubles or floats. */
    void into(Oscillator oscillator, long first, double phase, Object out, int offset, int count) {
        if (out instanceof float[] floats) {
            switch (this) {
                case SIN -> oscillator.fillSin(first, phase, floats, offset, count);
                case COS -> oscillator.fillCos(first, phase, floats, offset, count);
                case COS_SIN -> oscillator.fillCosSin(first, phase, floats, offset, count);
            }
        } else {
            switch (this) {
                case SIN -> oscillator.fillSin(first, phase, (double[]) out, offset, count);
                case COS -> oscillator.fillCos(first, phase, (double[]) out, offset, count);
                case COS_SIN -> oscillator.fillCosSin(first, phase, (double[]) out, offset, count);
            }
        }
    }
}
