/** Ranges, forms and majorants over any kernel. */
@NullMarked
package io.github.rangereducer.processor.analysis;

import org.jspecify.annotations.NullMarked;
