package io.github.rangereducer.processor.ir;

/** A method that a {@link Node} calls, or a table that it reads. */
public sealed interface Target permits Routine, Procedure, SupportCall, LookUpTable {
    /** The type of the result, or of an element. */
    Type type();
}
