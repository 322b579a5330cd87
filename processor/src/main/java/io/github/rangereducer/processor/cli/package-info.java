/** The command line. */
@NullMarked
package io.github.rangereducer.processor.cli;

import org.jspecify.annotations.NullMarked;
