package io.github.rangereducer.support;

/** What an oscillator writes for each sample. */
enum Waveform {
    SIN(0, 1),
    COS(1, 1),
    COS_SIN(2, 2);

    static final int COUNT = values().length;

    final int number;

    /** The values in one sample. */
    final int width;

    Waveform(int number, int width) {
        this.number = number;
        this.width = width;
    }

    /** Returns the samples in so many values, without a division. */
    int samplesIn(int values) {
        return values >> (width - 1);
    }

    /** Whether the value at this place, counted from the start of a sample, is a cosine. */
    boolean isCosine(int place) {
        return this == COS || (this == COS_SIN && (place & 1) == 0);
    }

    TrigFunction function(int place) {
        return isCosine(place) ? TrigFunction.COS : TrigFunction.SIN;
    }
}
