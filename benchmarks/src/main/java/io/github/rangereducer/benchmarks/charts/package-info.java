/** The pictures of the manual. */
@NullMarked
package io.github.rangereducer.benchmarks.charts;

import org.jspecify.annotations.NullMarked;
