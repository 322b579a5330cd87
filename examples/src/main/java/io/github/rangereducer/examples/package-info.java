/** Small programs that use generated reducers, each a subcommand of {@code examples/run}. */
@NullMarked
package io.github.rangereducer.examples;

import org.jspecify.annotations.NullMarked;
