package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Type;

/** A stretch of a scratch array, which holds one variable for a chunk of inputs. */
record Strip(Type type, int number) {
    boolean isSame(Strip other) {
        // A record's own equals is slow to link in a cold JVM.
        return number == other.number && type.equals(other.type);
    }
}
