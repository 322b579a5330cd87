package io.github.rangereducer.examples;

import io.github.rangereducer.examples.support.AtomicFiles;
import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.Reference;
import io.github.rangereducer.examples.support.Subcommand;
import io.github.rangereducer.library.Phase;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tone", description = "Writes a second of a 440 Hz tone, from sample 10^15 on, as a WAV file.")
final class ToneExample extends Subcommand {
    private static final int FREQUENCY = 440;
    private static final int RATE = 44_100;
    private static final long FIRST_SAMPLE = 1_000_000_000_000_000L;
    private static final double AMPLITUDE = 0.5 * Short.MAX_VALUE;

    private static final int SWEEP_SECONDS = 10;
    private static final int SWEEP_START = 20;

    /** In Hz a second. */
    private static final int SWEEP_RISE = 1_998;

    private static final int SWEEP_CHECKED = 200;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Default: examples/target/tone.wav.")
    Path file = Checkout.buildDirectory().resolve("tone.wav");

    @Option(names = "--sweep", description = "Writes ten seconds that rise from 20 Hz to 20 kHz instead.")
    boolean isSweep;

    @Override
    protected void run() throws IOException {
        if (isSweep) {
            writeSweep();
        } else {
            writeTone();
        }
    }

    private void writeSweep() throws IOException {
        double[] samples = new double[SWEEP_SECONDS * RATE];
        Phase.of(RATE, SWEEP_START, SWEEP_RISE).fillSin(0, samples, 0, samples.length);
        AtomicFiles.write(file, wav(samples));

        double ours = 0;
        double usual = 0;
        for (int i = samples.length - SWEEP_CHECKED; i < samples.length; i++) {
            // In units of 1/(2·RATE²) turns, the true phase is a whole number.
            long phase = (2L * SWEEP_START * RATE + (long) SWEEP_RISE * i) * i;
            BigDecimal exact = Reference.sin(Reference.turns(phase, 2L * RATE * RATE));
            double s = (double) i / RATE;
            ours = Math.max(ours, Reference.error(samples[i], exact));
            usual = Math.max(
                    usual, Reference.error(Math.sin(2 * Math.PI * (SWEEP_START + SWEEP_RISE * s / 2) * s), exact));
        }
        print("Wrote %d samples of a sweep to %s. In the last %d:", samples.length, file, SWEEP_CHECKED);
        print("Largest error of Phase's fillSin:                         %.1e", ours);
        print("Largest error of Math.sin(2 * PI * (f + k * s / 2) * s):  %.1e", usual);
    }

    private void writeTone() throws IOException {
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
            largest = Math.max(largest, Reference.error(samples[i], exact));
        }
        return largest;
    }
}
