/** The sines of a {@code Phase}, whose angle the runtime finds in integers. Only the library has them. */
@NullMarked
package io.github.rangereducer.processor.phase;

import org.jspecify.annotations.NullMarked;
