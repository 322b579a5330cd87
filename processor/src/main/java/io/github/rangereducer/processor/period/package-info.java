/** The period's language: reading it, evaluating it, and its messages. */
@NullMarked
package io.github.rangereducer.processor.period;

import org.jspecify.annotations.NullMarked;
