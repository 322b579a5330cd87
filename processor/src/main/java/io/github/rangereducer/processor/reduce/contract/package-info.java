/** What each reduction requires and ensures. This package is trusted. */
@NullMarked
package io.github.rangereducer.processor.reduce.contract;

import org.jspecify.annotations.NullMarked;
