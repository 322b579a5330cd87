/** The straight-line arithmetic of a generated class, as data that is both proved and printed. */
@NullMarked
package io.github.rangereducer.processor.kernel;

import org.jspecify.annotations.NullMarked;
