/** The numbers that a generated class looks up. */
@NullMarked
package io.github.rangereducer.processor.table;

import org.jspecify.annotations.NullMarked;
