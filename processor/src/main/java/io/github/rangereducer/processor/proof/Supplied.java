package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What the library supplies for a period at run time. The kernels are proved for all values in these ranges, and the
 * library reads the constants from the printed class.
 *
 * <p>The frequency and the step each come as hi + lo: the first 53 bits of an approximation, and the next 53.
 *
 * <p>A <i>row</i> serves {@link #ROW_EXPONENTS} exponents of x. With x = xr * 2^shift for an integer xr, its limbs add up
 * to the frequency times 2^shift, moved by whole periods to between one and two periods.
 */
public final class Supplied {
    /** A period has 2 to this power steps. */
    public static final int STEP_BITS = 8;

    /** The frequency and the step are from 2^-MAX_EXPONENT to just under 2^(MAX_EXPONENT + 1). */
    public static final int MAX_EXPONENT = 80;

    public static final int ROW_EXPONENTS = 16;
    public static final int LIMBS = 4;

    /** Each limb is the nearest multiple of its unit to what the earlier ones leave. Units fall by so many bits. */
    public static final int LIMB_BITS = 51;

    /** The least exponent of xr, at which every double is an integer. */
    public static final int SCALED_EXPONENT = 52;

    private static final Precision TYPE = Precision.DOUBLE;

    /** Bounds on lo, and on what hi + lo leaves of the true value, as shares of hi. */
    private static final double LOW_SHARE = 0x1p-52;

    private static final double REST_SHARE = 0x1p-104;

    private Supplied() {}

    /** Adds what is known of a value's parts to the sizes, and returns the true value. */
    static Formula value(Pair parts, List<Size> sizes) {
        Node rest = Node.input(TYPE, "rest");
        sizes.add(Size.variable(parts.hi(), Directed.power(MAX_EXPONENT + 1)));
        sizes.add(Size.relative(parts.lo(), LOW_SHARE, parts.hi()));
        sizes.add(Size.relative(rest, REST_SHARE, parts.hi()));
        return Formula.sum(List.of(parts.hi(), parts.lo(), rest));
    }

    /** One piece for each exponent of a value's leading part. The function gives the ranges that depend on that. */
    static List<Case.Piece> pieces(Pair parts, Function<Integer, Map<Node, Range>> more) {
        List<Case.Piece> pieces = new ArrayList<>();
        for (int exponent = -MAX_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
            Map<Node, Range> ranges = new HashMap<>(more.apply(exponent));
            ranges.put(parts.hi(), Range.binade(TYPE, exponent, 0));
            ranges.put(parts.lo(), Range.upTo(TYPE, LOW_SHARE * Directed.power(exponent + 1)));
            pieces.add(new Case.Piece(exponent, ranges, Double.POSITIVE_INFINITY));
        }
        return pieces;
    }

    /** The ranges of a row's limbs, and of what they leave: under two of the last limb's units. */
    static Map<Node, Range> row(List<Node> limbs, Node rest) {
        Map<Node, Range> ranges = new HashMap<>();
        int grid = STEP_BITS + 1 - LIMB_BITS;
        ranges.put(limbs.get(0), new Range(Directed.power(STEP_BITS), Directed.power(STEP_BITS + 1), grid));
        for (Node limb : limbs.subList(1, LIMBS)) {
            ranges.put(limb, new Range(0, Directed.power(grid - 1), grid - LIMB_BITS));
            grid -= LIMB_BITS;
        }
        ranges.put(rest, Range.upTo(TYPE, Directed.power(grid + 1)));
        return ranges;
    }
}
