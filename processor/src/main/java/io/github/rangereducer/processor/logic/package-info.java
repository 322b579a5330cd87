/** The trusted core: the prover, the facts that values carry, and the ways to join proved code. */
@NullMarked
package io.github.rangereducer.processor.logic;

import org.jspecify.annotations.NullMarked;
