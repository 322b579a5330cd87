/** What the oscillator's kernels require and ensure, and how the runtime calls them. This package is trusted. */
@NullMarked
package io.github.rangereducer.processor.oscillator.contract;

import org.jspecify.annotations.NullMarked;
