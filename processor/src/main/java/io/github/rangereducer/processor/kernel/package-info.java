/** The algorithms, one to a file. Each is a record of nodes, which the proof walks and the printer prints. */
@NullMarked
package io.github.rangereducer.processor.kernel;

import org.jspecify.annotations.NullMarked;
