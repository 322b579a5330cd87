package legacy;

import static legacy.Main.show;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.Rounding;
import java.util.Arrays;

/** Samples of fixed periods. */
public final class Oscillators {
    private Oscillators() {}

    @RangeReducer(period = "48000/440", fmaFallback = true)
    public interface Tone extends Oscillator {}

    @RangeReducer(period = "8", rounding = Rounding.FAITHFUL)
    public interface Twiddles {
        void fillCosSin(long first, double[] out, int offset, int count);
    }

    static void run() {
        Oscillator tone = Oscillators_ToneImpl.INSTANCE;
        float[] block = new float[1500];
        tone.fillSin(2_400_000_000L, block, 0, block.length);
        double[] shifted = new double[700];
        tone.fillCos(-350, 0.1, shifted, 1, 698);
        double[] twiddles = new double[16];
        Oscillators_TwiddlesImpl.INSTANCE.fillCosSin(-4, twiddles, 0, 8);
        show(block[1], Arrays.hashCode(block), Arrays.hashCode(shifted), twiddles);
        try {
            tone.fillSin(Long.MAX_VALUE, block, 0, 2);
        } catch (IllegalArgumentException pastTheLastIndex) {
            show("refused", Arrays.hashCode(block));
        }
        try {
            tone.fillCosSin(0, shifted, 0, 351);
        } catch (IndexOutOfBoundsException tooLong) {
            show("refused", Arrays.hashCode(shifted));
        }
    }
}
