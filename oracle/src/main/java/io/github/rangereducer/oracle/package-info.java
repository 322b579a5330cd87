/** The tests' one oracle: true values from textbook series and exact arithmetic, and the inputs that are hard. */
@NullMarked
package io.github.rangereducer.oracle;

import org.jspecify.annotations.NullMarked;
