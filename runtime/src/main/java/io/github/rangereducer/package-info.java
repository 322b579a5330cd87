/**
 * Range reduction and trigonometry with proved error bounds. Start at {@link io.github.rangereducer.RangeReducer}.
 *
 * <p>No method here accepts or returns null.
 */
@NullMarked
package io.github.rangereducer;

import org.jspecify.annotations.NullMarked;
