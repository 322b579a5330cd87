/** What each kernel of the wraps requires and ensures. This package is trusted. */
@NullMarked
package io.github.rangereducer.processor.wrap.contract;

import org.jspecify.annotations.NullMarked;
