package example;

import java.util.Arrays;

public class Main {
    public static void main(String[] args) {
        Degrees degrees = DegreesImpl.INSTANCE;
        System.out.println("1e22 mod 360 = " + degrees.mod(1e22));
        System.out.println("sin(30) = " + degrees.sin(30));
        System.out.println("sin(1e-300) = " + Double.toHexString(degrees.sin(1e-300)));

        double[] angles = new double[1000];
        double[] out = new double[angles.length];
        Arrays.setAll(angles, i -> 30.0 * i);
        degrees.sin(angles, out);
        System.out.println("sines: " + Arrays.toString(Arrays.copyOfRange(out, 600, 604)));
        degrees.mod(angles, out);
        System.out.println("angles: " + Arrays.toString(Arrays.copyOfRange(out, 600, 604)));
    }
}
