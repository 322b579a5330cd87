/** Runs the benchmarks in pairs, ours beside a peer, and reports the ratios. */
@NullMarked
package io.github.rangereducer.examples.comparison;

import org.jspecify.annotations.NullMarked;
