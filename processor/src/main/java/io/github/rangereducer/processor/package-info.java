/** The compiler's side of the processor: it reads the annotation and the interface, reports errors and writes files. */
@NullMarked
package io.github.rangereducer.processor;

import org.jspecify.annotations.NullMarked;
