/** The runtime's support code in pieces, for standalone classes to embed. */
@NullMarked
package io.github.rangereducer.processor.embed;

import org.jspecify.annotations.NullMarked;
