package org.mayday.ops.lab.media;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Mono audio at 8 kHz. */
public final class Sound {
    public static final Sound NONE = new Sound(new short[0]);

    static final int RATE = 8000;
    static final AudioFormat FORMAT = new AudioFormat(RATE, Short.SIZE, 1, true, false);

    private static final double TONE_AMPLITUDE = 8000;

    /** About -50 dB of full scale. */
    private static final double AUDIBLE_LEVEL = 100;

    private static final double PURITY = 0.7;
    private static final int BLOCK = RATE / 50;
    private static final Duration LONGEST = Duration.ofHours(1);

    private final short[] samples;

    Sound(short[] samples) {
        this.samples = samples;
    }

    /** One second, which can be repeated without a click. */
    public static Sound tone(int hertz) {
        short[] samples = new short[RATE];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) (TONE_AMPLITUDE * Math.sin(2 * Math.PI * hertz * i / RATE));
        }
        return new Sound(samples);
    }

    /** Reads a WAV, AIFF or AU file of any rate. */
    public static Sound read(Path file) throws IOException {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(file.toFile())) {
            return of(stored);
        } catch (UnsupportedAudioFileException | IllegalArgumentException unknown) {
            throw new IOException("it is no WAV, AIFF or AU file of PCM or G.711", unknown);
        }
    }

    public static Sound of(AudioInputStream audio) throws IOException {
        try (AudioInputStream linear = AudioSystem.getAudioInputStream(linearOf(audio.getFormat()), audio);
                AudioInputStream narrow = AudioSystem.getAudioInputStream(FORMAT, linear)) {
            return ofPcm(narrow.readNBytes(mostSamples() * Short.BYTES));
        }
    }

    private static AudioFormat linearOf(AudioFormat stored) {
        return new AudioFormat(stored.getSampleRate(), Short.SIZE, stored.getChannels(), true, false);
    }

    static int mostSamples() {
        return (int) LONGEST.toSeconds() * RATE;
    }

    static Sound ofPcm(byte[] pcm) {
        short[] samples = new short[pcm.length / Short.BYTES];
        ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        return new Sound(samples);
    }

    Sound limitedTo(int loudest) {
        short[] limited = new short[samples.length];
        for (int i = 0; i < samples.length; i++) {
            limited[i] = (short) Math.max(-loudest, Math.min(samples[i], loudest));
        }
        return new Sound(limited);
    }

    byte[] pcm() {
        ByteBuffer pcm = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        pcm.asShortBuffer().put(samples);
        return pcm.array();
    }

    AudioInputStream stream() {
        return new AudioInputStream(new ByteArrayInputStream(pcm()), FORMAT, samples.length);
    }

    public void writeWav(Path file) throws IOException {
        AudioSystem.write(stream(), AudioFileFormat.Type.WAVE, file.toFile());
    }

    public Duration length() {
        return Duration.ofMillis(1000L * samples.length / RATE);
    }

    boolean isAudible() {
        return isAudible(0, samples.length);
    }

    /** How much of it is this tone and little else. It is judged in blocks of 20 ms. */
    public Duration lengthOfTone(int hertz) {
        long blocks = IntStream.range(0, samples.length / BLOCK)
                .map(block -> block * BLOCK)
                .filter(start -> isAudible(start, BLOCK) && energyAt(hertz, start) > PURITY * energy(start, BLOCK))
                .count();
        return Duration.ofMillis(blocks * 1000 * BLOCK / RATE);
    }

    private boolean isAudible(int start, int count) {
        return energy(start, count) > count * AUDIBLE_LEVEL * AUDIBLE_LEVEL;
    }

    private double energy(int start, int count) {
        return IntStream.range(start, start + count)
                .mapToDouble(i -> (double) samples[i] * samples[i])
                .sum();
    }

    /** One term of the block's Fourier transform. */
    private double energyAt(int hertz, int start) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < BLOCK; i++) {
            double angle = 2 * Math.PI * hertz * i / RATE;
            real += samples[start + i] * Math.cos(angle);
            imaginary += samples[start + i] * Math.sin(angle);
        }
        return 2 * (real * real + imaginary * imaginary) / BLOCK;
    }
}
