/** Reductions to whole steps and a residual: their kernels, and {@code reduce}, {@code reduceInSteps} and {@code divide}. */
@NullMarked
package io.github.rangereducer.processor.reduce;

import org.jspecify.annotations.NullMarked;
