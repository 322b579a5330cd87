package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.Budget;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.Format;
import io.github.rangereducer.Layout;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.Rounding;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.Wrapping;

/** The configurations that are timed. */
final class Reducers {
    private Reducers() {}

    @RangeReducer
    interface Radians extends DoubleReducer {}

    @RangeReducer(period = "360")
    interface Degrees extends DoubleReducer, DoubleTrig {}

    @RangeReducer
    interface Wraps extends Wrapping {}

    @RangeReducer(period = "48")
    interface Samples extends DoubleTrig {}

    @RangeReducer(fma = false)
    interface Dekker extends DoubleReducer {}

    @RangeReducer(fmaFallback = true)
    interface Fallback extends DoubleReducer {}

    @RangeReducer(limbs = 3, budget = Budget.FAST_PATH)
    interface ThreeLimbs extends DoubleReducer {}

    @RangeReducer(m = 32, layout = Layout.NORMALIZED)
    interface SmallTable extends DoubleReducer {}

    @RangeReducer
    interface Correct extends DoubleTrig {}

    @RangeReducer
    interface Wide extends WideTrig {}

    /** A class of its own, so that its branches are not shaped by longs that fit a double. */
    @RangeReducer
    interface AnyLong extends WideTrig {}

    @RangeReducer(rounding = Rounding.FAITHFUL)
    interface Faithful extends DoubleTrig {}

    @RangeReducer(n = 1, rounding = Rounding.FAITHFUL)
    interface NoTable extends DoubleTrig {}

    @RangeReducer(format = Format.BINARY32)
    interface Binary32 extends FloatReducer, FloatTrig {}

    @RangeReducer(format = Format.BINARY32, n = 1, rounding = Rounding.FAITHFUL)
    interface NoTableBinary32 extends FloatTrig {}

    @RangeReducer(format = Format.BINARY32, limbs = 2)
    interface TwoLimbs extends FloatReducer {}
}
