/** What the kernels of the inverse functions must do, and the tables and identities that they rest on. It is trusted. */
@NullMarked
package io.github.rangereducer.processor.inverse.contract;

import org.jspecify.annotations.NullMarked;
