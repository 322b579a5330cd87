package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Division;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.FloatReduction;
import io.github.rangereducer.FloatSinCos;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamConstants;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** Streams from an earlier day, and bad ones. The tests' heap is 64 MB. */
class SerialFormTest {
    private static final Phase PULSAR = Phase.of(1_000_000_000, new BigDecimal("11.1946499395"), -1.5666e-11);
    private static final List<Object> CHECKED =
            List.of(Periods.ofRatio(48_000, 440), Periods.ofAngularFrequency(0.1), PULSAR);

    private static final Map<String, Object> STORED = Map.ofEntries(
            Map.entry("ratio", CHECKED.get(0)),
            Map.entry("angularFrequency", CHECKED.get(1)),
            Map.entry("phase", PULSAR),
            Map.entry("degrees", Periods.degrees()),
            Map.entry("floatRadians", Periods.floatRadians()),
            Map.entry("division", new Division(-5, 0.25, 1e-20)),
            Map.entry("doubleSinCos", new DoubleSinCos(0.6, -0.8)),
            Map.entry("floatSinCos", new FloatSinCos(0.6f, -0.8f)),
            Map.entry("doubleReduction", new DoubleReduction(3, 0.25, 1e-20)),
            Map.entry("floatReduction", new FloatReduction(3, 0.25f, 1e-10f)));

    @Test
    void storedStreamsStillReadAndAreStillWritten() throws IOException, ClassNotFoundException {
        Properties streams = new Properties();
        try (InputStream in = getClass().getResourceAsStream("stored-streams.properties")) {
            streams.load(in);
        }
        assertEquals(STORED.keySet(), streams.keySet());
        for (Map.Entry<String, Object> sample : STORED.entrySet()) {
            byte[] bytes = Base64.getDecoder().decode(streams.getProperty(sample.getKey()));
            assertEquals(sample.getValue(), Streams.read(bytes));
            assertArrayEquals(bytes, Streams.write(sample.getValue()), sample.getKey());
        }
    }

    @Test
    void aStreamThatIsCutShortIsRefused() throws IOException {
        for (Object value : CHECKED) {
            byte[] bytes = Streams.write(value);
            for (int length = 0; length < bytes.length; length++) {
                byte[] cut = Arrays.copyOf(bytes, length);
                assertThrows(IOException.class, () -> Streams.read(cut));
                if (length >= startOfNumbers() && length < bytes.length - 1) {
                    assertRefused("it is cut short", cut);
                }
            }
        }
    }

    @Test
    void aChangeToAnyBitOfTheNumbersIsRefused() throws IOException {
        for (Object value : CHECKED) {
            byte[] bytes = Streams.write(value);
            for (int bit = 8 * startOfNumbers(); bit < 8 * (bytes.length - 1); bit++) {
                byte[] altered = bytes.clone();
                altered[bit / 8] ^= (byte) (1 << (bit % 8));
                assertRefused("cannot read a period or a phase: ", altered);
            }
            bytes[bytes.length - 6] ^= 1;
            assertRefused("checksum", bytes);
        }
    }

    @Test
    void numbersAreCheckedLikeAFactorysArguments() throws IOException {
        assertRefused(
                "must be positive, but is -7 / 1", form(SerialForm.Kind.RATIO, BigInteger.valueOf(-7), BigInteger.ONE));
        assertRefused("must be finite, but is 1 / 0", form(SerialForm.Kind.RATIO, BigInteger.ONE, BigInteger.ZERO));
        assertRefused("from 1e-18 to 1e24", form(SerialForm.Kind.RATIO, BigInteger.TEN.pow(9000), BigInteger.ONE));
        assertRefused("a Double stands for a BigInteger", form(SerialForm.Kind.RATIO, 1.0, 2.0));
        assertRefused("must be finite, but is NaN", form(SerialForm.Kind.ANGULAR_FREQUENCY, Double.NaN));
        assertRefused("the rate must be positive", form(SerialForm.Kind.PHASE, 0L, 1L));
        assertRefused("a size that a double can have", form(SerialForm.Kind.PHASE, 1L, new BigDecimal("1e2000000000")));
        assertRefused(
                "from 2 to 17, but is 18",
                form(SerialForm.Kind.PHASE, Collections.nCopies(18, 1L).toArray(Number[]::new)));
    }

    @Test
    void anAbsurdLengthIsRefusedBeforeAnythingIsAllocated() throws IOException {
        byte[] bytes = Streams.write(Periods.of(7));
        // The kind, the count and the first number's type come first.
        ByteBuffer.wrap(bytes).putInt(startOfNumbers() + 3, Integer.MAX_VALUE);
        assertRefused("must have from 1 to 4200 bytes, but has 2147483647", bytes);
    }

    @Test
    void aStreamCannotGoRoundTheChecks() throws IOException {
        assertRefused("fields in place of the exact numbers", withNoData(Phase.class));
        assertThrows(
                IOException.class, () -> Streams.read(withNoData(Periods.of(7).getClass())));
        assertThrows(IOException.class, () -> Streams.read(withNoData(SerialForm.class)));
    }

    /** An object of a class that is described with no fields. */
    private static byte[] withNoData(Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
        out.writeShort(ObjectStreamConstants.STREAM_VERSION);
        out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
        out.writeUTF(type.getName());
        out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
        out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE);
        out.writeShort(0);
        out.write(new byte[] {ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL});
        return bytes.toByteArray();
    }

    private static byte[] form(SerialForm.Kind kind, Number... numbers) throws IOException {
        return Streams.write(new SerialForm(kind, List.of(numbers)));
    }

    /** After the description of the class, and the two bytes that start a block of data. */
    private static int startOfNumbers() throws IOException {
        return withNoData(SerialForm.class).length + 2;
    }

    private static void assertRefused(String cause, byte[] bytes) {
        String message = assertThrows(InvalidObjectException.class, () -> Streams.read(bytes))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
