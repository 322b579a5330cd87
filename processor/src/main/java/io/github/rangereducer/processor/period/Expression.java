package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Rational;

/** A node of a parsed period, with the offsets of its text for messages. */
public sealed interface Expression {
    int start();

    int end();

    /** A number, and its canonical spelling. */
    record Literal(Rational value, String text, int start, int end) implements Expression {}

    record Constant(Name name, int start, int end) implements Expression {}

    record Call(Name function, Expression argument, int start, int end) implements Expression {}

    record Negation(Expression operand, int start, int end) implements Expression {}

    /** One of + - * / ^. */
    record Operation(char operator, Expression left, Expression right, int start, int end) implements Expression {}
}
