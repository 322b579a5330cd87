/** The compiler's side: it reads the annotation and the interface, reports errors and writes files. */
@NullMarked
package io.github.rangereducer.processor.annotation;

import org.jspecify.annotations.NullMarked;
