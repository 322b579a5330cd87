package example;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.RangeReducer;

@RangeReducer(n = 7, m = 16, limbs = 4)
public interface PiOver128 extends DoubleReducer {}
