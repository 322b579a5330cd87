/** Lowered programs as Java source, by way of JavaPoet. */
@NullMarked
package io.github.rangereducer.processor.emit;

import org.jspecify.annotations.NullMarked;
