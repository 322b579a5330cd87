package reducers;

import io.github.rangereducer.Budget;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.Format;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.Rounding;

/** One interface for each main shape of generated source. */
public interface Variants {
    @RangeReducer
    interface Radians extends DoubleReducer, DoubleTrig {}

    @RangeReducer(fma = false, rounding = Rounding.FAITHFUL)
    interface Dekker extends DoubleTrig {}

    @RangeReducer(fmaFallback = true)
    interface Portable extends DoubleTrig {}

    @RangeReducer(limbs = 3, budget = Budget.FAST_PATH)
    interface ThreeLimbs extends DoubleReducer {}

    @RangeReducer(period = "44100/440")
    interface RationalPeriod extends DoubleTrig {}

    @RangeReducer(period = "ln(2)")
    interface IrrationalPeriod extends DoubleTrig {}

    @RangeReducer(format = Format.BINARY32)
    interface Floats extends FloatReducer, FloatTrig {}
}
