/** The entry point that compilers load. */
@NullMarked
package io.github.rangereducer.processor;

import org.jspecify.annotations.NullMarked;
