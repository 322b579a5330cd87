/** Operations, kernels, statements and whole programs as immutable data, with no Java text. */
@NullMarked
package io.github.rangereducer.processor.ir;

import org.jspecify.annotations.NullMarked;
