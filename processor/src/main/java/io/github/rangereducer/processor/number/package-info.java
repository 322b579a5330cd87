/** Exact numbers, intervals, constants and continued fractions. */
@NullMarked
package io.github.rangereducer.processor.number;

import org.jspecify.annotations.NullMarked;
