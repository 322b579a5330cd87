/** Checks a spec's parameters, and has every capability prove its methods and state its claims. */
@NullMarked
package io.github.rangereducer.processor.certify;

import org.jspecify.annotations.NullMarked;
