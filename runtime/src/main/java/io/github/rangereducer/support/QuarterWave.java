package io.github.rangereducer.support;

import java.util.Arrays;

/** Extends a generated table of sines from a quarter of the period to all of it. */
public final class QuarterWave {
    private QuarterWave() {}

    /**
     * Unfolds a table by symmetry, which is exact.
     *
     * @param width the values in a row; the first half are parts of the sine, and the second half of its slope
     * @param parts the rows of the first quarter, both ends included, in one or more pieces
     * @return the rows of the whole period, without its end
     */
    public static double[] unfold(int width, double[]... parts) {
        double[] quarter = Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
        int half = 2 * (quarter.length / width - 1);
        double[] table = new double[2 * half * width];
        for (int row = 0; row < half; row++) {
            boolean falling = row > half / 2;
            int source = falling ? half - row : row;
            for (int column = 0; column < width; column++) {
                double value = quarter[source * width + column];
                double signed = falling && column >= width / 2 ? -value : value;
                table[row * width + column] = signed;
                table[(half + row) * width + column] = -signed;
            }
        }
        return table;
    }
}
