package io.github.rangereducer.library;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.StreamCorruptedException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What a stream holds of a period or a phase: its exact numbers, and a checksum. They are written as bytes and not as
 * objects, so that each length is checked before anything is allocated for it.
 */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    /** Holds a part of the longest period in lowest terms, which has a little over 10,000 digits. */
    private static final int MAX_INTEGER_BYTES = 4200;

    /** The factory that takes the numbers. */
    enum Kind {
        RATIO('R', 2, 2),
        ANGULAR_FREQUENCY('W', 1, 1),
        PHASE('P', 2, 2 + CheckedTerms.MAX_DERIVATIVES);

        private final char tag;
        private final int fewest;
        private final int most;

        Kind(char tag, int fewest, int most) {
            this.tag = tag;
            this.fewest = fewest;
            this.most = most;
        }
    }

    private transient Kind kind;
    private transient List<Number> numbers;
    private transient @Nullable Object value;

    /** Each number is a {@code Long}, a {@code Double}, a {@code BigInteger} or a {@code BigDecimal}. */
    SerialForm(Kind kind, List<Number> numbers) {
        this.kind = kind;
        this.numbers = numbers;
    }

    /** For a stream that holds the fields of a period or a phase, which nothing would check. */
    static InvalidObjectException bypassed() {
        return invalid("it holds fields in place of the exact numbers");
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        writeNumbers(out);
        out.writeInt(checksum());
    }

    private void writeNumbers(DataOutput out) throws IOException {
        out.writeByte(kind.tag);
        out.writeByte(numbers.size());
        for (Number number : numbers) {
            if (number instanceof Long whole) {
                out.writeByte('J');
                out.writeLong(whole);
            } else if (number instanceof BigInteger whole) {
                out.writeByte('I');
                writeInteger(out, whole);
            } else if (number instanceof BigDecimal decimal) {
                out.writeByte('B');
                writeInteger(out, decimal.unscaledValue());
                out.writeInt(decimal.scale());
            } else {
                out.writeByte('D');
                out.writeDouble(number.doubleValue());
            }
        }
    }

    private static void writeInteger(DataOutput out, BigInteger integer) throws IOException {
        byte[] bytes = integer.toByteArray();
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private int checksum() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeNumbers(new DataOutputStream(bytes));
        CRC32 checksum = new CRC32();
        checksum.update(bytes.toByteArray());
        return (int) checksum.getValue();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        try {
            int tag = in.readUnsignedByte();
            kind = Arrays.stream(Kind.values())
                    .filter(known -> known.tag == tag)
                    .findFirst()
                    .orElseThrow(() -> invalid("its kind, " + tag + ", is unknown"));
            int count = in.readUnsignedByte();
            if (count < kind.fewest || count > kind.most) {
                throw invalid(
                        "its count of numbers must be from " + kind.fewest + " to " + kind.most + ", but is " + count);
            }
            numbers = new ArrayList<>();
            while (numbers.size() < count) {
                numbers.add(readNumber(in));
            }
            // The factory goes first, as it can say more exactly what is wrong.
            value = fromFactory();
            if (in.readInt() != checksum()) {
                throw invalid("it has been altered, for its checksum does not match");
            }
        } catch (EOFException | StreamCorruptedException e) {
            throw invalid("it is cut short", e);
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()), e);
        }
    }

    private static Number readNumber(DataInput in) throws IOException {
        int tag = in.readUnsignedByte();
        return switch (tag) {
            case 'J' -> Long.valueOf(in.readLong());
            case 'D' -> Double.valueOf(in.readDouble());
            case 'I' -> readInteger(in);
            case 'B' -> new BigDecimal(readInteger(in), in.readInt());
            default -> throw invalid("the type of a number, " + tag + ", is unknown");
        };
    }

    private static BigInteger readInteger(DataInput in) throws IOException {
        int length = in.readInt();
        if (length < 1 || length > MAX_INTEGER_BYTES) {
            throw invalid("an integer must have from 1 to " + MAX_INTEGER_BYTES + " bytes, but has " + length);
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new BigInteger(bytes);
    }

    private Object readResolve() throws InvalidObjectException {
        if (value == null) {
            throw invalid("it holds no numbers");
        }
        return value;
    }

    private Object fromFactory() {
        return switch (kind) {
            case RATIO ->
                RunTimePeriod.of(CheckedPeriods.ofIntegers(number(0, BigInteger.class), number(1, BigInteger.class)));
            case ANGULAR_FREQUENCY ->
                numbers.get(0) instanceof Long whole
                        ? Periods.ofAngularFrequency(whole.longValue())
                        : Periods.ofAngularFrequency(number(0, Double.class));
            case PHASE ->
                Phase.of(
                        numbers.get(0), numbers.get(1), numbers.stream().skip(2).toArray(Number[]::new));
        };
    }

    private <T> T number(int index, Class<T> type) {
        Number number = numbers.get(index);
        if (!type.isInstance(number)) {
            throw new IllegalArgumentException(
                    "a " + number.getClass().getSimpleName() + " stands for a " + type.getSimpleName());
        }
        return type.cast(number);
    }

    private static InvalidObjectException invalid(String cause) {
        return new InvalidObjectException("cannot read a period or a phase: " + cause);
    }

    private static InvalidObjectException invalid(String cause, Exception thrown) {
        InvalidObjectException invalid = invalid(cause);
        invalid.initCause(thrown);
        return invalid;
    }
}
