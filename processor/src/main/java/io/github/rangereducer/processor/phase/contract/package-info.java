/** What the runtime must supply of a phase's angle, and the residues that follow. This package is trusted. */
@NullMarked
package io.github.rangereducer.processor.phase.contract;

import org.jspecify.annotations.NullMarked;
