/** The search for inputs and periods on which a method is far slower than usual. */
@NullMarked
package io.github.rangereducer.benchmarks.cliffs;

import org.jspecify.annotations.NullMarked;
