/** A certified design as Java source. */
@NullMarked
package io.github.rangereducer.processor.emit;

import org.jspecify.annotations.NullMarked;
