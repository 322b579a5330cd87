/** Hypotheses and error bounds: a certified design, or the reasons why there is none. */
@NullMarked
package io.github.rangereducer.processor.proof;

import org.jspecify.annotations.NullMarked;
