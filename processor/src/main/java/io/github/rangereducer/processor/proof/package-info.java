/** What each kernel must satisfy, as data; the prover; and the bounds that follow. */
@NullMarked
package io.github.rangereducer.processor.proof;

import org.jspecify.annotations.NullMarked;
