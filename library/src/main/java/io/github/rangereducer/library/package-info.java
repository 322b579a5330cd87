/** Trigonometry, wraps and oscillators with no annotation processor. Start at {@link Periods}. */
@NullMarked
package io.github.rangereducer.library;

import org.jspecify.annotations.NullMarked;
