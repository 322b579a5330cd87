package io.github.rangereducer.support;

/**
 * The proved arithmetic of an {@link Oscillation}. The processor generates the subclasses, which have no state and
 * serve every period. Their proofs rest on what this class says of each parameter.
 *
 * <p>An angle arrives as a row of the <em>circle</em> and a small rest. The row's four elements are the sine and
 * then the cosine of a multiple of 1/1024 turn. Each is a rounded value and what that leaves, to within 2^-105.
 *
 * <p>A <em>point</em> is an angle's sine and cosine in four parts, which only the same subclass can read. A table has
 * five strips, and element i of each but the first holds a part of point i.
 */
public abstract class OscillatorKernels {
    /** The most values that one rotation gives. */
    public static final int CHUNK = 512;

    /** The room for one variable of a chunk. The padding spreads the strips over the cache's sets. */
    public static final int STRIP = CHUNK + 16;

    /** For generated subclasses. */
    protected OscillatorKernels() {}

    /**
     * Puts an angle's point into a table. The rest is coarse·2^-36 + fine·2^-88 turns, to within 2^-87.
     *
     * @param circle the rows
     * @param row where the angle's row starts
     * @param coarse an integer of at most 2^25 in size
     * @param fine an integer of at most 2^52 in size
     * @param table receives the point
     * @param i the point's number
     */
    protected abstract void point(double[] circle, int row, double coarse, double fine, double[] table, int i);

    /**
     * The same in {@code float}. The rest is rest·2^-64 turns, to within 2^-62.
     *
     * @param circle the rows
     * @param row where the angle's row starts
     * @param rest an integer of at most 2^53 in size
     * @param table receives the point
     * @param i the point's number
     */
    protected abstract void point(double[] circle, int row, double rest, float[] table, int i);

    /**
     * Encloses the sine of an angle plus each of a table's. Where the two ends have the same bits, they are the nearest
     * value to that sine.
     *
     * @param circle as for a point
     * @param row as for a point
     * @param coarse as for a point
     * @param fine as for a point
     * @param table of points
     * @param ends receives the upper ends in its second strip, and the lower in its third
     * @param count at most {@code CHUNK}
     */
    protected abstract void rotate(
            double[] circle, int row, double coarse, double fine, double[] table, double[] ends, int count);

    /**
     * The same in {@code float}.
     *
     * @param circle as for a point
     * @param row as for a point
     * @param rest as for a point
     * @param table of points
     * @param ends receives the upper ends in its second strip, and the lower in its third
     * @param count at most {@code CHUNK}
     */
    protected abstract void rotate(double[] circle, int row, double rest, float[] table, float[] ends, int count);

    /**
     * Rounds one sine, with more bits than a rotation in {@code float} has.
     *
     * @param circle as for a point
     * @param row as for a point
     * @param rest as for a point
     * @return the nearest {@code float}, or NaN if that is in doubt
     */
    protected abstract float sine(double[] circle, int row, double rest);
}
