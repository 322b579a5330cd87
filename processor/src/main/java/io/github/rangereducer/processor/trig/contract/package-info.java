/** What each kernel of sin, cos and tan requires and ensures. This package is trusted. */
@NullMarked
package io.github.rangereducer.processor.trig.contract;

import org.jspecify.annotations.NullMarked;
