package legacy;

import java.util.Arrays;

/** Prints only what the release fixes to the bit: correctly rounded values, exact residues and exceptions. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Shapes.run();
        OwnMethods.run();
        IntegerArguments.run();
        ArrayCalls.run();
    }

    static void show(String label, Object... values) {
        System.out.println(label + ": " + Arrays.deepToString(values));
    }
}
