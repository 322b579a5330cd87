package io.github.rangereducer.processor.trig;

/**
 * How much care a polynomial takes with its first terms.
 *
 * @param compensated so many steps keep their rounding errors, at five operations each
 * @param split so many coefficients may have two parts
 */
public record Care(int compensated, int split) {
    public static final Care LEAST = new Care(2, 1);
    public static final Care MORE = new Care(2, 2);
    public static final Care MOST = new Care(3, 2);
}
