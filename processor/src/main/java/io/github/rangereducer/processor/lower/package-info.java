/** Cuts kernels into the loops and buffers that HotSpot's C2 compiler vectorises. No result depends on the cuts. */
@NullMarked
package io.github.rangereducer.processor.lower;

import org.jspecify.annotations.NullMarked;
