/** Defaults, the search for sizes, and suggestions. */
@NullMarked
package io.github.rangereducer.processor.design;

import org.jspecify.annotations.NullMarked;
