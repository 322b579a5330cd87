package example;

import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.WideTrig;

/** One day, in nanoseconds. */
@RangeReducer(period = "86400e9")
interface Day extends WideTrig {}
