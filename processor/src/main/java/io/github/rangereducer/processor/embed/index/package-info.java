/** Cuts the runtime's source into pieces when the processor is built. It is not in the jar. */
@NullMarked
package io.github.rangereducer.processor.embed.index;

import org.jspecify.annotations.NullMarked;
