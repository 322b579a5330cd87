/** What the examples and the benchmarks share. */
@NullMarked
package io.github.rangereducer.examples.support;

import org.jspecify.annotations.NullMarked;
