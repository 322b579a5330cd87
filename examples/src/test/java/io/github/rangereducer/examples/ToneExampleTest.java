package io.github.rangereducer.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToneExampleTest {
    @TempDir
    Path directory;

    @Test
    void writesTheToneAndPrintsBothErrors() throws IOException, UnsupportedAudioFileException {
        Path file = directory.resolve("a tone.wav");
        Run run = Run.of("tone", file.toString());

        assertTrue(run.number("Largest error of ToneAImpl", -1) <= 5.6e-17, run.out());
        assertTrue(run.number("Largest error of Math.sin", -1) > 1e-3, run.out());
        try (AudioInputStream audio = AudioSystem.getAudioInputStream(file.toFile())) {
            assertEquals(44_100, audio.getFormat().getSampleRate());
            ShortBuffer samples = ByteBuffer.wrap(audio.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            assertEquals(44_100, samples.limit());
            for (int i = 0; i < samples.limit(); i++) {
                long phase = (1_000_000_000_000_000L + i) * 440 % 44_100;
                assertEquals(0.5 * Short.MAX_VALUE * Math.sin(2 * Math.PI * phase / 44_100), samples.get(i), 0.501);
            }
        }
        assertArrayEquals(new String[] {"a tone.wav"}, directory.toFile().list());
    }

    @Test
    void writesASweep() throws IOException, UnsupportedAudioFileException {
        Path file = directory.resolve("sweep.wav");
        Run run = Run.of("tone", "--sweep", file.toString());

        assertTrue(run.number("Largest error of Phase", -1) <= 5.6e-17, run.out());
        assertTrue(run.number("Largest error of Math.sin", -1) > 1e-12, run.out());
        try (AudioInputStream audio = AudioSystem.getAudioInputStream(file.toFile())) {
            assertEquals(441_000, audio.getFrameLength());
        }
    }

    @Test
    void aFileThatCannotBeWrittenGetsAReasonAndLeavesNothing() {
        Run.of("tone", directory.resolve("missing/tone.wav").toString()).assertRefused("there is no directory");
        Run.of("tone", directory.toString()).assertRefused("it is not a regular file");

        assertArrayEquals(new String[0], directory.toFile().list());
    }
}
