package velour.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.SongStream;
import velour.io.Progress;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.random.RandomKind;
import velour.signal.BitBlock;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Measure;
import velour.testing.Songs;

class VoicesTest {
    private static final int RATE = 96_000;
    private static final Patch PULSE = Patch.of(VoiceType.PULSE);

    @Test
    void everyNoteIsWithinACentInTheExportedStream() throws IOException {
        for (int note = Notes.parse("C-1"); note <= Notes.parse("B-7"); note++) {
            ByteArrayOutputStream raw = new ByteArrayOutputStream();
            Export.of(Songs.held(PULSE, Notes.name(note), 1), ExportFormat.RAW, ExportOptions.defaults())
                    .writeTo(raw, Progress.NONE);
            byte[] bytes = raw.toByteArray();
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24); // BitSet has the first bit at the bottom
            }
            double hertz = Measure.frequency(BitSet.valueOf(bytes)) * RATE;
            assertThat(Measure.cents(hertz, 440 * Math.pow(2, (note - 57) / 12.0)))
                    .as(Notes.name(note))
                    .isBetween(-0.1, 0.1);
        }
    }

    @Test
    void voicesThatRepeatDoSoAt440HertzOnA4() {
        List<Patch> voices = new ArrayList<>(List.of(PULSE, Patch.of(VoiceType.RING)));
        Stream.of(LfsrTaps.values())
                .filter(LfsrTaps::isTonal)
                .forEach(taps -> voices.add(Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, taps)));
        assertThat(voices).hasSize(6);
        for (Patch voice : voices) {
            BitSet bits = bits(voice, "A-4", 2);
            float[] samples = new float[2 * RATE];
            bits.stream().forEach(i -> samples[i] = 1);
            // A hertz away is two bins away, where the window has a zero.
            assertThat(Measure.amplitude(samples, 440.0 / RATE))
                    .as("%s", voice)
                    .isGreaterThan(50 * Measure.amplitude(samples, 441.0 / RATE));
        }
    }

    @ParameterizedTest
    @CsvSource({"NES, 32767", "NES_SHORT, 93", "GAMEBOY_SHORT, 127", "TIA4, 15", "TIA5, 31", "TIA9, 511"})
    void registersHaveTheirPeriods(LfsrTaps taps, int period) {
        int steps = 1;
        for (int state = taps.step(1); state != 1 && steps <= period; state = taps.step(state)) {
            steps++;
        }
        assertThat(steps).isEqualTo(period);
        assertThat(taps.period()).isEqualTo(period);
    }

    /** A step is linear over GF(2), so it can be raised to a power without taking four billion of them. */
    @Test
    void theLongRegisterHasTheFullPeriod() {
        long period = (1L << 32) - 1;
        assertThat(afterSteps(period)).isEqualTo(1);
        for (int prime : new int[] {3, 5, 17, 257, 65_537}) {
            assertThat(afterSteps(period / prime)).isNotEqualTo(1);
        }
        assertThat(LfsrTaps.GALOIS32.step(0x55555555))
                .isEqualTo((int) RandomKind.LFSR32.create(0x55555555).nextOutput());
    }

    private static int afterSteps(long steps) {
        int[] matrix = IntStream.range(0, 32)
                .map(bit -> LfsrTaps.GALOIS32.step(1 << bit))
                .toArray();
        int state = 1;
        for (long left = steps; left > 0; left >>= 1) {
            int[] power = matrix;
            state = left % 2 == 1 ? times(power, state) : state;
            matrix = IntStream.of(power).map(column -> times(power, column)).toArray();
        }
        return state;
    }

    private static int times(int[] matrix, int vector) {
        return IntStream.range(0, 32)
                .map(bit -> matrix[bit] * (vector >>> bit & 1))
                .reduce(0, (a, b) -> a ^ b);
    }

    @ParameterizedTest
    @CsvSource({"COVN, 1", "COVN, 0.5", "CARN, 1", "CARN, 0.5", "CTRN, 1"})
    void velvetSpectraMatchTheirFormulas(VoiceType type, double spread) {
        Patch voice = type == VoiceType.CTRN ? Patch.of(type) : Patch.of(type).with(type.timbre(), spread);
        BitSet bits = bits(voice, "B-5", 120);
        double density = 2 * Notes.frequency(Notes.parse("B-5"));
        int size = 16_384;
        double[] power = Measure.spectrum(i -> (bits.get(i) ? 1 : 0) - density / RATE, 120 * RATE, size);
        // With less than full spread there are lines at whole multiples of the density.
        double[] shares =
                spread < 1 ? new double[] {0.25, 0.5, 1.5, 2.5} : new double[] {1 / 32.0, 0.125, 0.25, 0.5, 1, 2, 9};
        for (double share : shares) {
            int centre = (int) Math.round(share * density / RATE * size);
            double ratio = IntStream.rangeClosed(centre - 3, centre + 3)
                    .mapToDouble(bin -> power[bin]
                            / (2 * density / RATE)
                            / theory(type, spread, density, (double) bin * RATE / size))
                    .average()
                    .orElseThrow();
            assertThat(10 * Math.log10(ratio)).as("at %s Nd", share).isBetween(-0.5, 0.5);
        }
    }

    /** Werner's spectra for unipolar pulses, relative to balanced velvet noise. */
    private static double theory(VoiceType type, double spread, double density, double hertz) {
        double gap = RATE / density;
        if (type == VoiceType.CARN) {
            double size = sinc(2 * spread * (gap - 1) * hertz / RATE);
            return (1 - size * size) / (1 - 2 * size * Math.cos(2 * Math.PI * hertz / density) + size * size);
        }
        return type == VoiceType.COVN ? 1 - Math.pow(sinc(spread * hertz / density), 2) : 1 - 1 / gap;
    }

    private static double sinc(double x) {
        return Math.sin(Math.PI * x) / (Math.PI * x);
    }

    @ParameterizedTest
    @EnumSource(names = {"COVN", "CARN", "CTRN"})
    void velvetDensityIsTwiceTheNoteTimesTheLevelSquared(VoiceType type) {
        for (RandomKind random : RandomKind.values()) {
            Patch voice = Patch.of(type).with(VoiceParameters.RANDOM, random);
            assertThat(ones(voice, "A-5", 100)).as("%s", random).isCloseTo(1760, withinPercentage(2));
        }
        assertThat(ones(Patch.of(type), "A-7", 20)).isCloseTo(7040, withinPercentage(2));
        assertThat(ones(Patch.of(type), "A-5 00 8", 100) / ones(Patch.of(type), "A-5 00 F", 100))
                .isCloseTo(64 / 225.0, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource(names = {"COVN", "CARN", "CTRN"})
    void velvetDensityHoldsWhileItChangesAtEveryTick(VoiceType type) {
        // Less than one pulse a tick: a voice that started again at each change would be far off.
        Instrument flutter = Instrument.of("", Patch.of(type)).withMacro(MacroType.ARPEGGIO, Macro.parse("| 0 12"));
        Song song = Songs.held(Patch.of(type), "A-2", 200)
                .withInstrument(0, flutter)
                .withTiming(new Timing(8000, 250, List.of(250)));
        assertThat(Songs.bits(SongStream.of(song)).cardinality() / 200.0).isCloseTo(330, withinPercentage(2));
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theQuietestVelvetNoteDoesNotHang() {
        Voice voice = Voice.create(VoiceType.CTRN, Song.MAX_BIT_RATE, 1);
        voice.tune(Patch.of(VoiceType.CTRN), Notes.frequency(0), 2e-6, 0);
        BitBlock block = new BitBlock(1000);
        voice.render(block, 0, 1000);
        assertThat(block.countOnes(0, 1000)).isZero();
    }

    @Test
    void levelNarrowsPulses() {
        assertThat(ones(PULSE, "A-4", 1)).isCloseTo(RATE / 2.0, withinPercentage(0.2));
        assertThat(ones(PULSE, "A-4 00 5", 1)).isCloseTo(RATE / 6.0, withinPercentage(0.2));
        Patch pin = PULSE.with(VoiceParameters.PIN_WIDTH, 125.0);
        assertThat(ones(pin, "A-4", 1)).isCloseTo(440 * 12, within(1.0));
        assertThat(ones(pin, "A-2 00 5", 1)).isCloseTo(110 * 4, within(1.0));
        assertThat(ones(Patch.of(VoiceType.LFSR), "A-6 00 5", 10)).isCloseTo(RATE / 6.0, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource(NoiseColor.class)
    void theShareOfGrainsIsOneLessTheWindow(NoiseColor color) {
        Patch voice = Patch.of(VoiceType.GRAINY).with(VoiceParameters.COLOR, color);
        assertThat(ones(voice, "A-8", 60) / RATE).isCloseTo(0.1, withinPercentage(5));
        assertThat(ones(voice, "A-8 00 8", 60) / RATE).isCloseTo(0.1 * 64 / 225, withinPercentage(10));
    }

    @Test
    void aSamplePlaysAsRecordedOnC4AndTwiceAsFastOnC5() {
        Patch voice = Patch.of(VoiceType.SAMPLE)
                .with(VoiceParameters.BITS, SampleBits.of(new byte[] {(byte) 0b1011_0000}, 5))
                .with(VoiceParameters.RATE, RATE / 2);
        assertThat(bits(voice, "C-4", 1).stream()).containsExactly(0, 1, 4, 5, 6, 7);
        assertThat(bits(voice, "C-5", 1).stream()).containsExactly(0, 2, 3);
        assertThat(bits(voice.with(VoiceParameters.LOOP, true), "C-5", 1).stream()
                        .limit(6))
                .containsExactly(0, 2, 3, 5, 7, 8);
    }

    @ParameterizedTest
    @EnumSource(VoiceType.class)
    void levelZeroIsAllZeros(VoiceType type) {
        assertThat(ones(Patch.of(type), "A-4 00 0", 1)).isZero();
    }

    private static BitSet bits(Patch voice, String cell, int seconds) {
        return Songs.bits(SongStream.of(Songs.held(voice, cell, seconds)));
    }

    /** Returns the 1s a second. */
    private static double ones(Patch voice, String cell, int seconds) {
        return (double) bits(voice, cell, seconds).cardinality() / seconds;
    }
}
