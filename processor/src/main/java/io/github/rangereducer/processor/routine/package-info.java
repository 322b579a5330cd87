/** Proved kernels joined into methods, by look-ups, bit operations, calls and branches. Nothing here rounds. */
@NullMarked
package io.github.rangereducer.processor.routine;

import org.jspecify.annotations.NullMarked;
