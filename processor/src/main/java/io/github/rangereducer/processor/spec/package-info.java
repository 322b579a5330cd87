/** A reducer's parameters as immutable values, and what can be wrong with them. */
@NullMarked
package io.github.rangereducer.processor.spec;

import org.jspecify.annotations.NullMarked;
