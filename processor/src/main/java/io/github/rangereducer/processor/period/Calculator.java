package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Interval;
import io.github.rangereducer.processor.number.Rational;
import io.github.rangereducer.processor.period.Expression.Call;
import io.github.rangereducer.processor.period.Expression.Constant;
import io.github.rangereducer.processor.period.Expression.Literal;
import io.github.rangereducer.processor.period.Expression.Negation;
import io.github.rangereducer.processor.period.Expression.Operation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/** Evaluates an expression at one precision, by algebra and by interval arithmetic side by side. */
final class Calculator {
    /** What algebra knows of a number, and an interval that contains it. */
    record Value(ClosedForm form, Interval enclosure) {}

    /** Accuracy asked of an operand whose sign matters. The margin lets it pass again at any higher precision. */
    private static final int OPERAND_BITS = 16;

    /** Whole exponents up to this long are done by squaring. */
    private static final int SQUARING_BITS = 13;

    private final PeriodSource source;
    private final int precision;
    private int transcendentals;

    private Calculator(PeriodSource source, int precision) {
        this.source = source;
        this.precision = precision;
    }

    /** An expression that is not refused at {@link PeriodLimits#PRECISION} is not refused at a multiple of it. */
    static Value evaluate(PeriodSource source, Expression expression, int precision) throws PeriodException {
        return new Calculator(source, precision).evaluate(expression);
    }

    private Value evaluate(Expression node) throws PeriodException {
        Value value;
        if (node instanceof Literal literal) {
            value = exact(literal.value());
        } else if (node instanceof Constant constant) {
            value = constant(constant.name());
        } else if (node instanceof Negation negation) {
            value = negate(evaluate(negation.operand()));
        } else if (node instanceof Call call) {
            value = call(call.function(), evaluate(call.argument()), node);
        } else {
            Operation operation = (Operation) node;
            value = operate(operation.operator(), evaluate(operation.left()), evaluate(operation.right()), node);
        }
        checkSize(value, node);
        return value;
    }

    private Value constant(Name name) {
        if (name == Name.E) {
            return new Value(ClosedForm.E, Interval.around(Constants.e(precision), precision));
        }
        Value pi = new Value(ClosedForm.PI, Interval.around(Constants.pi(precision), precision));
        return name == Name.TAU ? add(pi, pi) : pi;
    }

    private Value call(Name function, Value x, Expression node) throws PeriodException {
        return switch (function) {
            case SQRT -> power(x, exact(Rational.HALF), node);
            case EXP -> exp(x, node);
            case LN, LOG -> ln(x, node);
            case LOG2 -> divide(ln(x, node), ln(exact(Rational.of(2)), node), node);
            case LOG10 -> divide(ln(x, node), ln(exact(Rational.of(10)), node), node);
            case PI, TAU, E -> throw new IllegalArgumentException(function + " is not a function");
        };
    }

    private Value operate(char operator, Value a, Value b, Expression node) throws PeriodException {
        return switch (operator) {
            case '+' -> add(a, b);
            case '-' -> add(a, negate(b));
            case '*' -> multiply(a, b);
            case '/' -> divide(a, b, node);
            case '^' -> power(a, b, node);
            default -> throw new IllegalArgumentException(operator + " is not an operator");
        };
    }

    private Value negate(Value x) {
        return new Value(x.form().negate(), x.enclosure().negate());
    }

    private Value add(Value a, Value b) {
        return value(a.form().add(b.form()), () -> a.enclosure().add(b.enclosure()));
    }

    private Value multiply(Value a, Value b) {
        return value(a.form().multiply(b.form()), () -> a.enclosure().multiply(b.enclosure()));
    }

    private Value divide(Value a, Value b, Expression node) throws PeriodException {
        if (signum(b, node) == 0) {
            throw refuse(PeriodMessage.DIVISION_BY_ZERO, node);
        }
        return value(
                a.form().divide(b.form()),
                () -> a.enclosure().multiply(b.enclosure().reciprocal()));
    }

    private Value power(Value base, Value exponent, Expression node) throws PeriodException {
        int sign = signum(base, node);
        if (sign == 0) {
            int exponentSign = signum(exponent, node);
            if (exponentSign <= 0) {
                throw refuse(exponentSign == 0 ? PeriodMessage.ZERO_TO_ZERO : PeriodMessage.DIVISION_BY_ZERO, node);
            }
            return base;
        }
        Optional<Rational> rational = exponent.form().rational();
        if (rational.isPresent() && rational.get().isInteger()) {
            return wholePower(base, rational.get().numerator(), node);
        }
        if (sign < 0) {
            throw refuse(PeriodMessage.ROOT_DOMAIN, node);
        }
        if (rational.isEmpty()) {
            return exp(multiply(exponent, ln(base, node)), node);
        }
        ClosedForm form = base.form().power(rational.get());
        if (form.rational().isPresent()) {
            return exact(form.rational().get());
        }
        return rational.get().compareTo(Rational.HALF) == 0
                ? new Value(form, base.enclosure().sqrt())
                : new Value(form, exp(multiply(exponent, ln(base, node)), node).enclosure());
    }

    private Value wholePower(Value base, BigInteger exponent, Expression node) throws PeriodException {
        ClosedForm form = base.form().power(Rational.of(exponent));
        if (form.rational().isPresent()) {
            return exact(form.rational().get());
        }
        if (base.form().rational().isPresent()) {
            throw refuse(PeriodMessage.TOO_BIG, node);
        }
        if (exponent.bitLength() <= SQUARING_BITS) {
            return new Value(form, base.enclosure().power(exponent.intValueExact()));
        }
        boolean negative = signum(base, node) < 0;
        Value size = exp(multiply(exact(Rational.of(exponent)), ln(negative ? negate(base) : base, node)), node);
        return negative && exponent.testBit(0) ? negate(size) : size;
    }

    private Value exp(Value x, Expression node) throws PeriodException {
        if (x.enclosure().magnitude().compareTo(Dyadic.of(PeriodLimits.SIZE_BITS)) > 0 && isDeciding()) {
            throw refuse(x.enclosure().accuracy() > 0 ? PeriodMessage.TOO_BIG : PeriodMessage.CANCELLATION, node);
        }
        if (x.enclosure().width().compareTo(Dyadic.powerOfTwo(-OPERAND_BITS)) > 0) {
            throw refuse(PeriodMessage.CANCELLATION, node);
        }
        countTranscendental(node);
        return value(x.form().exp(), x.enclosure()::exp);
    }

    private Value ln(Value x, Expression node) throws PeriodException {
        if (signum(x, node) <= 0) {
            throw refuse(PeriodMessage.LOGARITHM_DOMAIN, node);
        }
        countTranscendental(node);
        return value(x.form().ln(), x.enclosure()::ln);
    }

    private Value exact(Rational value) {
        return new Value(ClosedForm.of(value), Interval.of(value, precision));
    }

    /** A rational result starts again from its exact value, so it inherits no error. */
    private Value value(ClosedForm form, Supplier<Interval> enclosure) {
        Optional<Rational> rational = form.rational();
        return new Value(form, rational.isPresent() ? Interval.of(rational.get(), precision) : enclosure.get());
    }

    private int signum(Value x, Expression node) throws PeriodException {
        if (x.form().isZero()) {
            return 0;
        }
        if (x.enclosure().accuracy() < OPERAND_BITS) {
            throw refuse(PeriodMessage.CANCELLATION, node);
        }
        return x.enclosure().low().signum();
    }

    private void countTranscendental(Expression node) throws PeriodException {
        if (++transcendentals > PeriodLimits.TRANSCENDENTALS) {
            throw refuse(PeriodMessage.TOO_COSTLY, node);
        }
    }

    private void checkSize(Value value, Expression node) throws PeriodException {
        Optional<Rational> rational = value.form().rational();
        if (rational.isPresent()) {
            if (rational.get().size() > PeriodLimits.SIZE_BITS) {
                throw refuse(PeriodMessage.TOO_BIG, node);
            }
        } else if (isDeciding()) {
            Dyadic magnitude = value.enclosure().magnitude();
            if (magnitude.isZero()) {
                throw refuse(PeriodMessage.CANCELLATION, node);
            }
            if (magnitude.log2Ufp() >= PeriodLimits.SIZE_BITS || magnitude.log2Ufp() < -PeriodLimits.SIZE_BITS) {
                throw refuse(
                        value.enclosure().accuracy() > 0 ? PeriodMessage.TOO_BIG : PeriodMessage.CANCELLATION, node);
            }
        }
    }

    /** Magnitudes are judged once: a narrower interval could fall on the other side of a limit. */
    private boolean isDeciding() {
        return precision == PeriodLimits.PRECISION;
    }

    private PeriodException refuse(PeriodMessage reason, Expression node) {
        return source.refusePart(reason, node.start(), node.end());
    }
}
