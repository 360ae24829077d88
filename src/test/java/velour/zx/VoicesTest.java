package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.noise.LfsrTaps;
import velour.signal.BitStream;
import velour.signal.Spectrum;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** How the engine's voices sound, measured on the preview's bits. */
class VoicesTest {
    private static final int ALL = Renderer.ALL_CHANNELS;
    private static final List<Patch> NOISES = Stream.of(
                    VoiceType.COVN, VoiceType.CARN, VoiceType.CTRN, VoiceType.LFSR, VoiceType.GRAINY)
            .map(Patch::of)
            .toList();

    /** Returns a held note on an engine that also has so many pulse channels, which are not heard. */
    private static BitStream played(Patch voice, String cell, int seconds, int pulses) {
        Song alone = Songs.held(voice, cell, seconds);
        Pattern pattern = alone.patterns().get(0);
        for (int channel = 1; channel <= pulses; channel++) {
            pattern = pattern.withCell(0, channel, Cell.parse("C-4 01"));
        }
        Song song = Song.of(List.of(alone.instruments().get(0), Songs.SQUARE), List.of(pattern))
                .withTiming(alone.timing());
        return ZxSong.compile(song, Machine.ZX48).stream(0, 1);
    }

    /** Returns pulses a second for velvet noise, and the share of 1s for other voices. */
    private static double density(Patch voice, BitStream stream) {
        return Songs.bits(stream).cardinality() / (voice.type().isVelvet() ? stream.seconds() : stream.length());
    }

    private static Spectrum spectrum(BitStream stream) {
        return Sounds.spectrum(Sounds.samples(stream), 0, (int) stream.length(), stream.bitRate());
    }

    static Stream<Patch> variedNoises() {
        return Stream.concat(
                NOISES.stream(),
                Stream.of(
                        Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.6),
                        Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.0),
                        Patch.of(VoiceType.CARN).with(VoiceParameters.DELTA, 0.3),
                        Patch.of(VoiceType.CARN).with(VoiceParameters.DELTA, 0.0),
                        Patch.of(VoiceType.GRAINY).with(VoiceParameters.WINDOW, 0.6),
                        Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA5)));
    }

    @ParameterizedTest
    @MethodSource("variedNoises")
    void noiseIsAsDenseAsOnTheDesktop(Patch voice) {
        for (String cell :
                List.of("C-3 00 F", "C-3 00 5", "A-4 00 A", "G-5 00 F", "G-5 00 5", "C-7 00 A", "G-7 00 F")) {
            int seconds = cell.endsWith("5") ? 60 : 10; // sparse noise takes longer to count
            double desktop = density(voice, SongStream.of(Songs.held(voice, cell, seconds)));
            assertThat(density(voice, played(voice, cell, seconds, 3)))
                    .as(cell)
                    .isCloseTo(desktop, withinPercentage(10));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B-3", "B-4", "B-5", "F-6"})
    void eachVelvetKindHasItsShelf(String note) {
        double density = 2 * Notes.frequency(Notes.parse(note));
        double[] shelves = NOISES.stream()
                .limit(3)
                .map(voice -> spectrum(played(voice, note + " 00", 40, 3)))
                .mapToDouble(spectrum ->
                        Sounds.band(spectrum, density / 9, density / 7) - Sounds.band(spectrum, density, 2 * density))
                .toArray();
        assertThat(shelves[0]).as("COVN").isLessThan(-8);
        assertThat(shelves[1]).as("CARN").isBetween(-6.0, -3.0);
        assertThat(shelves[2]).as("CTRN").isBetween(-1.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C-2", "B-4", "G-7"})
    void ctrnIsFlat(String note) {
        Spectrum spectrum = spectrum(played(Patch.of(VoiceType.CTRN), note + " 00", 60, 3));
        DoubleSummaryStatistics bands = IntStream.range(1, 130)
                .mapToDouble(i -> Sounds.band(spectrum, 50 * i, 50 * i + 50))
                .summaryStatistics();
        assertThat(bands.getMax() - bands.getMin()).isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({"B-5, 0", "C-4, 3", "G-7, 3"})
    void noNoiseRepeatsWithinThreeSeconds(String note, int pulses) {
        for (Patch voice : NOISES) {
            BitStream stream = played(voice, note + " 00", 7, pulses);
            int span = 3 * stream.bitRate();
            BitSet bits = Songs.bits(stream);
            long[] first = Arrays.copyOf(bits.get(0, span).toLongArray(), span / 64);
            double share = (double) bits.cardinality() / stream.length();
            double worst = 0;
            for (int shift = 0; shift < 64; shift++) {
                long[] later = Arrays.copyOf(bits.get(shift, 2 * span + 128).toLongArray(), span / 32 + 2);
                for (int words = 2; words <= span / 64; words++) {
                    int shared = 0;
                    for (int i = 0; i < first.length; i++) {
                        shared += Long.bitCount(first[i] & later[i + words]);
                    }
                    worst = Math.max(worst, (shared / (64.0 * first.length) - share * share) / (share - share * share));
                }
            }

            assertThat(worst).as("the highest autocorrelation of %s", voice).isLessThan(0.15);
        }
    }

    static Stream<Patch> pitchedVoices() {
        return Stream.of(
                Patch.of(VoiceType.PULSE),
                Patch.of(VoiceType.PULSE).with(VoiceParameters.PIN_WIDTH, 5.0),
                Patch.of(VoiceType.RING),
                Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA4));
    }

    @ParameterizedTest
    @MethodSource("pitchedVoices")
    void everyNoteFromC2ToC6IsInTune(Patch voice) {
        for (int note = 24; note <= 72; note += voice.equals(Songs.SQUARE.voice()) ? 1 : 6) {
            BitStream stream = played(voice, Notes.name(note) + " 00", 1, note % 2 * 3);
            assertThat(Sounds.centsOff(Sounds.samples(stream), stream.bitRate(), 0.1, 0.6, Notes.frequency(note)))
                    .as(Notes.name(note))
                    .isBetween(-6.0, 6.0);
        }
    }

    @Test
    void velvetNoiseWithNoSpreadIsAPulseTrainAnOctaveUp() {
        for (Patch voice : List.of(
                Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.0),
                Patch.of(VoiceType.CARN).with(VoiceParameters.DELTA, 0.0))) {
            BitStream stream = played(voice, "A-4 00", 1, 3);
            assertThat(Sounds.centsOff(Sounds.samples(stream), stream.bitRate(), 0.1, 0.6, 880))
                    .isBetween(-6.0, 6.0);
        }
    }

    @Test
    void aPulseTooNarrowForTheEngineStillSoundsInEveryPeriod() {
        BitSet bits = Songs.bits(played(Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.001), "A-4 00 1", 1, 3));
        assertThat(bits.stream().filter(i -> !bits.get(i + 1)).count()).isBetween(437L, 441L);
    }

    @Test
    void aSampleOnAReplacingChannelInterruptsTheOthersForJustItsLength() {
        byte[] ones = new byte[250];
        Arrays.fill(ones, (byte) -1);
        Patch click = Patch.of(VoiceType.SAMPLE)
                .with(VoiceParameters.BITS, SampleBits.of(ones, 2000))
                .with(VoiceParameters.RATE, 40_000);
        Song song = Song.of(
                        List.of(Songs.SQUARE, Instrument.of("", click)),
                        List.of(Pattern.of("A-4 00", "...|C-4 01", "", "")))
                .withChannel(1, Channel.named("").withMix(Mix.REPLACE));
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        BitSet tone = Songs.bits(compiled.stream(0, 1));
        BitSet drum = Songs.bits(compiled.stream(0, 2));

        assertThat(drum.cardinality() / compiled.sampleRate()).isCloseTo(0.05, within(0.0002));
        assertThat(drum.nextSetBit(0) / compiled.sampleRate()).isBetween(0.12, 0.127);
        tone.or(drum);
        tone.clear(drum.length()); // the recording ends early in this sample, which is therefore 0
        assertThat(Songs.bits(compiled.stream(0, ALL))).isEqualTo(tone);
    }
}
