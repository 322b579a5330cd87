package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.number.Precision;

/** A stretch of a scratch array, which holds one variable for a chunk of inputs. */
record Lane(Precision type, int number) {
    static String array(Precision type) {
        return Literals.type(type) + "s";
    }

    /** Never zero: JDK 25 may fail to vectorise a loop that mixes a bare index with offset ones. */
    String offset() {
        return number == 0 ? "LANE" : (number + 1) + " * LANE";
    }

    /** The element {@code i}. */
    String element() {
        return array(type) + "[" + offset() + " + i]";
    }

    /** Copies the chunk of {@code input} here, widening it if need be. */
    String load(Precision format) {
        return format.equals(type)
                ? "System.arraycopy(input, start, " + array(type) + ", " + offset() + ", count);"
                : ArrayMethods.eachInChunk(element() + " = input[start + i];");
    }

    /** Copies this to the chunk of an output. */
    String store(String output) {
        return "System.arraycopy(" + array(type) + ", " + offset() + ", " + output + ", start, count);";
    }
}
