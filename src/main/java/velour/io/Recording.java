package velour.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import velour.io.sound.SoundReader;
import velour.noise.Quantizer;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** An immutable mono sound, on its way to becoming a {@code sample} voice. Trimming shares the samples. */
public final class Recording {
    /** The most samples: over six minutes at 44.1 kHz, in 64 MB. */
    public static final int MAX_LENGTH = 1 << 24;

    /** Sound this far under the peak, 40 dB, counts as silence. */
    private static final double SILENCE = 0.01;

    private final float[] samples;
    private final int start;
    private final int length;
    private final int rate;

    private Recording(float[] samples, int start, int length, int rate) {
        this.samples = samples;
        this.start = start;
        this.length = length;
        this.rate = rate;
    }

    /** Copies samples that come {@code rate} times a second. */
    public static Recording of(float[] samples, int rate) {
        TextFormat.checkRange("the sample rate", rate, 1, Song.MAX_BIT_RATE);
        return new Recording(samples.clone(), 0, samples.length, rate);
    }

    /** Reads a WAV or an AIFF, as far as it goes; refuses one that is damaged, compressed, empty or too long to hold. */
    public static Recording read(Path file) throws FileProblem {
        try (SoundReader sound = SoundReader.open(file)) {

            if (sound.length() > MAX_LENGTH) {
                throw new FileProblem(
                        file,
                        "the sound lasts " + sound.length() / sound.sampleRate() + " seconds; at its rate it may last "
                                + MAX_LENGTH / sound.sampleRate() + ", so cut it first");
            }
            float[] samples = new float[(int) sound.length()];
            return new Recording(samples, 0, sound.read(samples, 0, samples.length), sound.sampleRate());
        } catch (UncheckedIOException e) {
            throw FileProblem.of(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Returns the samples a second. */
    public int rate() {
        return rate;
    }

    /** Returns the number of samples. */
    public int length() {
        return length;
    }

    public double seconds() {
        return (double) length / rate;
    }

    /** Returns a sample; full scale is 1. */
    public float get(int index) {
        return samples[start + Objects.checkIndex(index, length)];
    }

    /** Returns the samples from one up to another. */
    public Recording trim(int from, int to) {
        TextFormat.checkRange("the end", to, 0, length);
        TextFormat.checkRange("the start", from, 0, to);
        return new Recording(samples, start + from, to - from, rate);
    }

    /** Returns the part from {@link #soundStart} to {@link #soundEnd}. */
    public Recording trimSilence() {
        return trim(soundStart(), soundEnd());
    }

    /** Returns the first sample within 40 dB of the peak, or 0 when all is silent. */
    public int soundStart() {
        return loudSamples().findFirst().orElse(0);
    }

    /** Returns the sample after the last one within 40 dB of the peak, or 0 when all is silent. */
    public int soundEnd() {
        return loudSamples().max().orElse(-1) + 1;
    }

    /** Returns the most samples that still fit in a voice of so many bits a second. */
    public int longestAt(int bitRate) {
        return (int) Math.min(Integer.MAX_VALUE, (long) SampleBits.MAX_LENGTH * rate / bitRate);
    }

    /**
     * Returns a {@code sample} voice that plays this sound on C-4, at full scale and with no DC.
     *
     * @param bitRate the bits a second; {@link Quantizer#DENSITY} wants many, and is best at the song's own
     * @throws IllegalArgumentException with a message for users, if it is longer than {@link #longestAt} that rate
     */
    public Patch toPatch(int bitRate, Quantizer quantizer) {
        Patch patch = Patch.of(VoiceType.SAMPLE).with(VoiceParameters.RATE, bitRate);
        if (length > longestAt(bitRate)) {
            throw new IllegalArgumentException("the sound lasts " + TextFormat.of(Math.ceil(100 * seconds()) / 100)
                    + " seconds, and at " + bitRate + " bits a second a sample holds "
                    + TextFormat.of(Math.floor(100.0 * SampleBits.MAX_LENGTH / bitRate) / 100)
                    + "; trim it, or lower the rate");
        }
        return patch.with(VoiceParameters.BITS, RecordingQuantizer.of(this, bitRate, quantizer));
    }

    double mean() {
        return IntStream.range(0, length).mapToDouble(this::get).average().orElse(0);
    }

    private IntStream loudSamples() {
        double mean = mean();
        double peak = IntStream.range(0, length)
                .mapToDouble(i -> Math.abs(get(i) - mean))
                .max()
                .orElse(0);
        // Near either rest: a sound card's offset is the mean, but a lopsided drum moves the mean off true silence.
        return IntStream.range(0, length)
                .filter(i -> Math.min(Math.abs(get(i)), Math.abs(get(i) - mean)) > SILENCE * peak);
    }
}
