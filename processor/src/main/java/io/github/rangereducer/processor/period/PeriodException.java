package io.github.rangereducer.processor.period;

/** A period was refused. The message is the complete text for the user, on one line of printable ASCII. */
public final class PeriodException extends Exception {
    private static final long serialVersionUID = 1;

    private final PeriodMessage reason;

    PeriodException(PeriodMessage reason, String message) {
        super(message);
        this.reason = reason;
    }

    PeriodMessage reason() {
        return reason;
    }
}
