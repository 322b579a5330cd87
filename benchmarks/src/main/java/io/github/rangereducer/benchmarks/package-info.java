/** Times our loops beside their peers, and reports the ratios. {@code Plan} lists the cases. */
@NullMarked
package io.github.rangereducer.benchmarks;

import org.jspecify.annotations.NullMarked;
