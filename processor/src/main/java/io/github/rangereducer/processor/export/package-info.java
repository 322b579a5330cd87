/** Obligations as scripts for Gappa and Sollya, and the check that runs a folder of them. */
@NullMarked
package io.github.rangereducer.processor.export;

import org.jspecify.annotations.NullMarked;
