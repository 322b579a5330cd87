/** Operations and kernels as immutable data. This package knows neither reducers nor compilers. */
@NullMarked
package io.github.rangereducer.processor.ir;

import org.jspecify.annotations.NullMarked;
