/**
 * The loops that JMH times.
 *
 * <p>Every loop stores every result, so that none can be optimised away, and is written out around one constant
 * receiver, so that no type profile is shared. None is inlined into JMH's own loop, which only on-stack replacement
 * would compile.
 */
@NullMarked
package io.github.rangereducer.benchmarks.loops;

import org.jspecify.annotations.NullMarked;
