/** Exact numbers, real constants and the period parser. Nothing here knows of reducers. */
@NullMarked
package io.github.rangereducer.processor.exact;

import org.jspecify.annotations.NullMarked;
