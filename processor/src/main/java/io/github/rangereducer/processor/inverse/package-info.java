/** The inverse functions: their kernels, and their methods. A fault here is refused, and prints no class. */
@NullMarked
package io.github.rangereducer.processor.inverse;

import org.jspecify.annotations.NullMarked;
