package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.SongStream;
import velour.noise.LfsrTaps;
import velour.signal.BitStream;
import velour.signal.Spectrum;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** Each voice as the preview plays it, measured. */
class ZxVoicesTest {
    private static final int RATE = Fuse.SOUND_RATE;

    static final List<Patch> NOISES = List.of(
            Patch.of(VoiceType.COVN),
            Patch.of(VoiceType.CARN),
            Patch.of(VoiceType.CTRN),
            Patch.of(VoiceType.COVN).with(VoiceParameters.PULSE_WIDTH, 50.0),
            Patch.of(VoiceType.CARN).with(VoiceParameters.PULSE_WIDTH, 50.0),
            Patch.of(VoiceType.CTRN).with(VoiceParameters.PULSE_WIDTH, 64.0),
            Patch.of(VoiceType.LFSR),
            Patch.of(VoiceType.GRAINY),
            Patch.of(VoiceType.NOISE));

    private static BitStream play(Song song) {
        return ZxSong.compile(song, Machine.ZX48).stream(0, -1);
    }

    private static Spectrum spectrum(Patch voice, String cell) {
        float[] sound = Sounds.samples(play(Songs.held(voice, cell, 8)));
        return Sounds.spectrum(sound, 0, sound.length, RATE);
    }

    @ParameterizedTest
    @EnumSource(names = {"COVN", "CARN", "CTRN"})
    void velvetNoiseHasTheDesktopsDensity(VoiceType type) {
        for (String note : List.of("C-2", "F#3", "A-4", "B-5")) {
            int seconds = note.equals("C-2") ? 20 : 4;
            double pulses = Sounds.edges(play(Songs.held(Patch.of(type), note + " 00", seconds))).length / 2.0;
            assertThat(pulses / seconds)
                    .as(note)
                    .isCloseTo(2 * Notes.frequency(Notes.parse(note)), withinPercentage(12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"B-3", "B-4", "B-5"})
    void eachVelvetKindHasItsShelf(String note) {
        double hz = Notes.frequency(Notes.parse(note));
        double[] shelves = Stream.of(VoiceType.COVN, VoiceType.CARN, VoiceType.CTRN)
                .map(type -> spectrum(Patch.of(type), note + " 00"))
                .mapToDouble(
                        spectrum -> Sounds.band(spectrum, hz / 5, hz / 3) - Sounds.band(spectrum, 1.8 * hz, 2.4 * hz))
                .toArray();
        assertThat(shelves[0]).as("COVN").isLessThan(-8);
        assertThat(shelves[1]).as("CARN").isBetween(-6.0, -3.0);
        assertThat(shelves[2]).as("CTRN").isBetween(-2.0, 2.0);
    }

    static Stream<Patch> noises() {
        return NOISES.stream();
    }

    @ParameterizedTest
    @MethodSource("noises")
    void noNoiseRepeatsWithinThreeSeconds(Patch voice) {
        float[] sound = Sounds.samples(play(Songs.held(voice, "C-7 00", 4)));
        int window = 2000;
        double most = IntStream.range(RATE / 50, 3 * RATE)
                .mapToDouble(lag -> product(sound, RATE / 2, RATE / 2 + lag, window))
                .max()
                .orElseThrow();
        assertThat(most / product(sound, RATE / 2, RATE / 2, window)).isLessThan(0.3);
    }

    private static double product(float[] sound, int first, int second, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += sound[first + i] * sound[second + i];
        }
        return sum;
    }

    static Stream<Patch> pitched() {
        Stream<Patch> registers = Stream.of(LfsrTaps.values())
                .filter(LfsrTaps::isTonal)
                .map(taps -> Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, taps));
        Patch pulse = Patch.of(VoiceType.PULSE);
        return Stream.concat(
                registers,
                Stream.of(
                        pulse,
                        pulse.with(VoiceParameters.PIN_WIDTH, 50.0),
                        pulse.with(VoiceParameters.DUTY, 0.99),
                        Patch.of(VoiceType.RING),
                        Patch.of(VoiceType.PERLIN)));
    }

    @ParameterizedTest
    @MethodSource("pitched")
    void notesFromC2ToC6AreInTune(Patch voice) {
        int[] notes =
                IntStream.iterate(24, note -> note <= 72, note -> note + 3).toArray();
        String[] rows =
                Arrays.stream(notes).mapToObj(note -> Notes.name(note) + " 00").toArray(String[]::new);
        Song song = Songs.of(Instrument.of("", voice), rows).withTiming(Timing.DEFAULT.withSpeed(List.of(30)));
        float[] sound = Sounds.samples(play(song));
        for (int i = 0; i < notes.length; i++) {
            assertThat(Sounds.centsOff(sound, RATE, 0.6 * i + 0.05, 0.5, Notes.frequency(notes[i])))
                    .as(Notes.name(notes[i]))
                    .isBetween(-5.0, 5.0);
        }
    }

    @Test
    void velvetNoiseWithNoSpreadIsAPulseTrainAnOctaveUp() {
        for (Patch voice : List.of(
                Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.0),
                Patch.of(VoiceType.CARN).with(VoiceParameters.DELTA, 0.0))) {
            float[] sound = Sounds.samples(play(Songs.held(voice, "A-3 00", 1)));
            assertThat(Sounds.centsOff(sound, RATE, 0.1, 0.8, 440)).isBetween(-5.0, 5.0);
        }
    }

    @Test
    void aPulseTooNarrowForTheEngineStillSoundsInEveryPeriod() {
        Song song = Songs.held(Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.0), "A-4 00", 1);
        assertThat(Sounds.edges(play(song)).length / 2).isCloseTo(440, within(2));
    }

    @Test
    void theVoicesThatStandInForOthersHaveTheirLevel() {
        for (Patch voice : List.of(
                Patch.of(VoiceType.PERLIN),
                Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA5),
                ZxSongs.sample(new Random(1), 4000, true).with(VoiceParameters.RATE, 3000))) {
            Song song = Songs.held(voice, "A-3 00 C", 1);
            double desktop =
                    SoundMeter.of(Sounds.samples(SongStream.of(song)), 0.1, 0.8).level();
            assertThat(SoundMeter.of(Sounds.samples(play(song)), 0.1, 0.8).level())
                    .as("%s", voice)
                    .isCloseTo(desktop, within(3.0));
        }
    }

    @Test
    void aRecordingMadeOfDensityKeepsItsPitchAndLevelAndDoesNotWhistle() {
        byte[] packed = new byte[12_000];
        double error = 0;
        for (int i = 0; i < 96_000; i++) {
            error += 0.5 + 0.2 * Math.sin(2 * Math.PI * 220 * i / 96_000);
            packed[i / 8] |= (byte) ((int) error << (7 - i % 8));
            error %= 1;
        }
        Patch hum = Patch.of(VoiceType.SAMPLE)
                .with(VoiceParameters.BITS, SampleBits.of(packed, 96_000))
                .with(VoiceParameters.RATE, 96_000);
        Song song = Songs.held(hum, "C-4 00", 1);
        float[] sound = Sounds.samples(play(song));
        assertThat(Sounds.centsOff(sound, RATE, 0.1, 0.8, 220)).isBetween(-5.0, 5.0);
        double desktop =
                SoundMeter.of(Sounds.samples(SongStream.of(song)), 0.1, 0.8).level();
        assertThat(SoundMeter.of(sound, 0.1, 0.8).level()).isCloseTo(desktop, within(3.0));
    }

    @Test
    void aSampleOnAReplacingChannelInterruptsTheOthersForItsLength() {
        Patch silence = Patch.of(VoiceType.SAMPLE).with(VoiceParameters.BITS, SampleBits.of(new byte[300], 2205));
        Song song = Song.of(
                        List.of(Songs.SQUARE, Instrument.of("", silence)),
                        List.of(Pattern.of("A-5 00", "... | C-4 01", "", "")))
                .withChannel(1, Channel.named("").withMix(Mix.REPLACE));
        BitStream stream = play(song);
        long[] edges = Sounds.edges(stream);
        int pause = IntStream.range(1, edges.length)
                .filter(i -> edges[i] - edges[i - 1] > stream.bitRate() / 100)
                .findFirst()
                .orElseThrow();
        assertThat((double) edges[pause - 1] / stream.bitRate()).isCloseTo(0.12, within(0.003));
        assertThat((double) edges[pause] / stream.bitRate()).isCloseTo(0.22, within(0.003));
    }

    @Test
    void anOrChannelAddsItsOnesToThoseOnItsLeft() {
        Song song = Songs.of(Songs.SQUARE, "A-3 00|C-4 00|E-4 00 1", "")
                .withChannel(1, Channel.named("").withMix(Mix.OR));
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        BitSet mix = Songs.bits(compiled.stream(0, 0b001));
        mix.or(Songs.bits(compiled.stream(0, 0b010)));
        assertThat((double) mix.cardinality() / compiled.stream(0, -1).length()).isCloseTo(0.75, within(0.03));
        mix.xor(Songs.bits(compiled.stream(0, 0b100)));
        assertThat(mix).isEqualTo(Songs.bits(compiled.stream(0, -1)));
    }
}
