package legacy;

import java.util.Arrays;

/** Prints only what the release fixes to the bit: correctly rounded values, exact residues and refusals. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Library.run();
        Wide.run();
        Oscillators.run();
        Standalone.run();
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }
}
