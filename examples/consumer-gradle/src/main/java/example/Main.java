package example;

public class Main {
    public static void main(String[] args) {
        Degrees degrees = DegreesImpl.INSTANCE;
        System.out.println("1e22 mod 360 = " + degrees.mod(1e22));
        System.out.println("sin(30) = " + degrees.sin(30));
    }
}
