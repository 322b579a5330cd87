package legacy;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.RangeReducer;

@RangeReducer(period = "360")
public interface Degrees extends DoubleReducer, DoubleTrig {}
