package io.github.rangereducer.processor.cli;

/** Ends a command with exit status 1. The user sees the message alone, on standard error. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
        super(message);
    }
}
