package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** The array methods of {@link PhaseFunctions}, which work on one chunk at a time. */
final class PhaseArrays {
    /** Stands in for an angle that is near an axis, as the kernels are slow over a doubt. */
    private static final double EASY_ANGLE = 0.125;

    private final PhaseWords words;
    private final PhaseKernels kernels;
    private final PhaseShortcuts shortcuts;

    PhaseArrays(PhaseWords words, PhaseKernels kernels, PhaseShortcuts shortcuts) {
        this.words = words;
        this.kernels = kernels;
        this.shortcuts = shortcuts;
    }

    void fraction(
            long @Nullable [] whole, double @Nullable [] hi, double @Nullable [] lo, double[] out, int from, int to) {
        long[] angles = AngleChunk.borrowWords();
        for (int start = from, count; start < to; start += count) {
            count = Math.min(to - start, AngleChunk.LENGTH);
            putWords(whole, hi, lo, start, angles, count);
            for (int i = 0; i < count; i++) {
                long lower = angles[2 * i + 1];
                long upper = PhaseWords.upper(angles[2 * i], lower);
                double fast = PhaseAngles.fraction(upper, lower);
                int at = start + i;
                if (lower == PhaseWords.TINY) {
                    fast = ofTiny(PhaseFunction.FRACTION, part(hi, at), lastPart(lo, at), whole == null);
                }
                out[at] = Double.isNaN(fast)
                        ? shortcuts.fraction(upper, lower, part(whole, at), part(hi, at), lastPart(lo, at))
                        : fast;
            }
        }
        AngleChunk.release(angles);
    }

    void sinCos(
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            double @Nullable [] sin,
            double @Nullable [] cos,
            int from,
            int to) {
        Waveform wave = sin == null ? Waveform.COS : cos == null ? Waveform.SIN : Waveform.COS_SIN;
        double[][] chunk = AngleChunk.borrow();
        long[] angles = AngleChunk.borrowWords();
        for (int start = from, count; start < to; start += count) {
            count = Math.min(to - start, AngleChunk.LENGTH);
            putWords(whole, hi, lo, start, angles, count);
            int near = putParts(angles, chunk, count);
            boolean needsKernels = near < count;
            if (needsKernels) {
                AngleChunk.evaluate(kernels, wave, chunk, count);
            }
            for (int place = 0; place < wave.width; place++) {
                double[] values = AngleChunk.strip(chunk, wave.function(place));
                int listed = needsKernels ? listDoubts(values, count, angles, near) : near;
                mend(PhaseFunction.of(wave.function(place)), whole, hi, lo, start, angles, listed, values);
            }
            if (sin != null) {
                System.arraycopy(chunk[AngleChunk.SIN], 0, sin, start, count);
            }
            if (cos != null) {
                System.arraycopy(chunk[AngleChunk.COS], 0, cos, start, count);
            }
        }
        AngleChunk.release(angles);
        AngleChunk.release(chunk);
    }

    private void putWords(
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            int start,
            long[] angles,
            int count) {
        if (whole != null) {
            words.put(whole, start, angles, count);
        } else if (hi != null) {
            words.put(hi, lo, start, angles, count);
        }
    }

    /** Starts the list with the angles that are near an axis, and returns its length. */
    private static int putParts(long[] angles, double[][] chunk, int count) {
        double[] heads = chunk[AngleChunk.HI];
        double[] tails = chunk[AngleChunk.LO];
        int listed = 0;
        for (int i = 0; i < count; i++) {
            long lower = angles[2 * i + 1];
            long upper = PhaseWords.upper(angles[2 * i], lower);
            if (PhaseAngles.isNearAxis(upper)) {
                heads[i] = EASY_ANGLE;
                tails[i] = 0;
                angles[AngleChunk.LIST + listed++] = i;
            } else {
                heads[i] = PhaseAngles.head(upper);
                tails[i] = PhaseAngles.tail(upper, lower);
            }
        }
        return listed;
    }

    /** Goes on with the values in doubt, and returns the list's length. */
    private static int listDoubts(double[] values, int count, long[] angles, int near) {
        int listed = near;
        for (int i = AngleChunk.nextNaN(values, 0, count); i < count; i = AngleChunk.nextNaN(values, i + 1, count)) {
            angles[AngleChunk.LIST + listed++] = i;
        }
        return listed;
    }

    private void mend(
            PhaseFunction function,
            long @Nullable [] whole,
            double @Nullable [] hi,
            double @Nullable [] lo,
            int start,
            long[] angles,
            int listed,
            double[] values) {
        for (int k = 0; k < listed; k++) {
            int i = (int) angles[AngleChunk.LIST + k];
            long lower = angles[2 * i + 1];
            long upper = PhaseWords.upper(angles[2 * i], lower);
            int at = start + i;
            double value = Double.NaN;
            if (PhaseAngles.isAtPeak(function, upper, lower)) {
                value = PhaseAngles.peak(function, upper);
            } else if (lower == PhaseWords.TINY) {
                value = ofTiny(function, part(hi, at), lastPart(lo, at), whole == null);
            }
            values[i] = Double.isNaN(value)
                    ? shortcuts.sine(function, upper, lower, part(whole, at), part(hi, at), lastPart(lo, at))
                    : value;
        }
    }

    /** Gives NaN if the time has the word of a tiny one only by chance. */
    private double ofTiny(PhaseFunction function, double hi, double lo, boolean areDoubles) {
        QuickPolynomial row = areDoubles && lo == 0 ? words.row(hi) : null;
        return row == null || row.lift == 0 ? Double.NaN : shortcuts.ofTiny(function, row, hi + lo);
    }

    private static long part(long @Nullable [] parts, int index) {
        return parts == null ? 0 : parts[index];
    }

    private static double part(double @Nullable [] parts, int index) {
        return parts == null ? 0 : parts[index];
    }

    private static double lastPart(double @Nullable [] parts, int index) {
        return parts == null ? PhaseFunctions.NO_PART : parts[index];
    }
}
