/** Turns a program's methods into the procedures that are printed, with loops for C2 or for the Vector API. */
@NullMarked
package io.github.rangereducer.processor.lower;

import org.jspecify.annotations.NullMarked;
