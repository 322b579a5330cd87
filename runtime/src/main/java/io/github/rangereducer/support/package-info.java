/** What generated classes call at run time. It is public for their sake, and is not meant to be called directly. */
@NullMarked
package io.github.rangereducer.support;

import org.jspecify.annotations.NullMarked;
