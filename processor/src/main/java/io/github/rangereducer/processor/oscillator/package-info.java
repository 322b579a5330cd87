/** The methods of {@code Oscillator}, and the proved kernels that the runtime's plumbing calls back. */
@NullMarked
package io.github.rangereducer.processor.oscillator;

import org.jspecify.annotations.NullMarked;
