package example;

import io.github.rangereducer.DoubleReduction;

public class Main {
    public static void main(String[] args) {
        DoubleReduction r = PiOver128Impl.INSTANCE.reduce(1e22);
        System.out.println("1e22 = " + r.k() + " * pi/128 + " + (r.hi() + r.lo()) + " (mod 2*pi)");
        System.out.println("1e22 mod 2*pi = " + PiOver128Impl.INSTANCE.mod(1e22));
    }
}
