package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.AtomicFiles;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "tone", description = "Writes a second of a 440 Hz tone, from sample 10^15 on, as a WAV file.")
final class ToneExample extends Subcommand {
    private static final int FREQUENCY = 440;
    private static final int RATE = 44_100;
    private static final long FIRST_SAMPLE = 1_000_000_000_000_000L;
    private static final double AMPLITUDE = 0.5 * Short.MAX_VALUE;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default: examples/target/tone.wav.")
    Path file = Checkout.buildDirectory().resolve("tone.wav");

    @Override
    protected void run() throws IOException {
        long[] indices = LongStream.range(FIRST_SAMPLE, FIRST_SAMPLE + RATE).toArray();
        double[] samples = new double[indices.length];
        ToneAImpl.INSTANCE.sin(indices, samples);
        double[] naive = Arrays.stream(indices)
                .mapToDouble(i -> Math.sin(2 * Math.PI * FREQUENCY * (double) i / RATE))
                .toArray();

        AtomicFiles.write(file, wav(samples));
        print("Wrote %d samples of %d Hz, from sample %d on, to %s", samples.length, FREQUENCY, FIRST_SAMPLE, file);
        print("Largest error of ToneAImpl.INSTANCE.sin(i):        %.1e", largestError(samples));
        print("Largest error of Math.sin(2 * PI * f * i / rate):  %.1e", largestError(naive));
    }

    private static byte[] wav(double[] samples) throws IOException {
        ByteBuffer pcm = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double sample : samples) {
            pcm.putShort((short) Math.round(sample * AMPLITUDE));
        }
        AudioFormat mono = new AudioFormat(RATE, Short.SIZE, 1, /* signed= */ true, /* bigEndian= */ false);
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        try (AudioInputStream audio =
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), mono, samples.length)) {
            AudioSystem.write(audio, AudioFileFormat.Type.WAVE, wav);
        }
        return wav.toByteArray();
    }

    /** The true phase is a whole number of 1/RATE turns, which integers give exactly. */
    private static double largestError(double[] samples) {
        Map<Long, BigDecimal> sines = new HashMap<>();
        double largest = 0;
        for (int i = 0; i < samples.length; i++) {
            long phase = (FIRST_SAMPLE + i) * FREQUENCY % RATE;
            BigDecimal exact = sines.computeIfAbsent(phase, p -> Reference.sin(Reference.turns(p, RATE)));
            BigDecimal error = new BigDecimal(samples[i]).subtract(exact);
            largest = Math.max(largest, Math.abs(error.doubleValue()));
        }
        return largest;
    }
}
