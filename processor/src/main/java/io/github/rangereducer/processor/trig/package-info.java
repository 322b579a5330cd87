/** {@code sin}, {@code cos}, {@code tan} and {@code sinCos}: their kernels, the choice between them, and their methods. */
@NullMarked
package io.github.rangereducer.processor.trig;

import org.jspecify.annotations.NullMarked;
