/** The wraps, which take whole periods from x: their kernels and their methods, and {@code quotient}. */
@NullMarked
package io.github.rangereducer.processor.wrap;

import org.jspecify.annotations.NullMarked;
