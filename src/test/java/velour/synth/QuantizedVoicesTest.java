package velour.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static velour.song.VoiceParameters.COLOR;
import static velour.song.VoiceParameters.QUANTIZER;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import velour.engine.SongStream;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.lab.SpectrumCurve;
import velour.noise.ColorFilter;
import velour.noise.NoiseColor;
import velour.noise.PerlinWave;
import velour.noise.Quantizer;
import velour.random.RandomKind;
import velour.random.RandomSource;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.testing.Spectra;

/** The {@code noise} and {@code perlin} voices. */
class QuantizedVoicesTest {
    private static final int RATE = 96_000;
    private static final long CYCLE = 1L << 40;

    static Stream<Patch> patches() {
        Stream<Patch> noises = Stream.of(NoiseColor.values())
                .map(color -> Patch.of(VoiceType.NOISE).with(COLOR, color));
        return Stream.concat(
                        noises,
                        Stream.of(
                                Patch.of(VoiceType.PERLIN),
                                Patch.of(VoiceType.PERLIN)
                                        .with(VoiceParameters.SEED, 5)
                                        .with(VoiceParameters.OCTAVES, 9)))
                .flatMap(patch -> Stream.of(Quantizer.values()).map(way -> patch.with(QUANTIZER, way)));
    }

    /** Works out every bit on its own, and every tick from nothing. */
    private static final class Plain {
        private final RandomSource random = RandomKind.PCG32.create(7);
        private final ColorFilter filter = new ColorFilter();
        private double value;
        private long phase;
        private long error;

        void play(Patch patch, boolean starting, double frequency, double level, double warp, boolean[] bits) {
            boolean noise = patch.type() == VoiceType.NOISE;
            if (starting) {
                phase = noise ? CYCLE : 0;
                error = 0;
            }
            PerlinWave wave = noise ? new PerlinWave() : PerlinVoice.shape(new PerlinWave(), patch, warp);
            wave.prepare(frequency / RATE);
            NoiseColor color = noise ? patch.get(COLOR) : NoiseColor.WHITE;
            double threshold = noise
                    ? color.magnitudeExceededBy(1 - Math.sqrt(1 - level * level))
                    : wave.levelExceededBy(level / 2);
            for (int i = 0; i < bits.length; i++) {
                if (!noise) {
                    value = wave.at((double) (phase % CYCLE) / CYCLE);
                } else if (phase >= CYCLE) {
                    phase -= CYCLE;
                    value = filter.next(color, random.nextSigned());
                }
                phase += Math.min(CYCLE, Math.round(frequency * (noise ? 16 : 1) / RATE * CYCLE));
                double driven = color == NoiseColor.WHITE ? value : Math.max(-1, Math.min(1, NoiseVoice.DRIVE * value));
                error += (long) (level * (1 + driven) / 2 * (1 << 24));
                bits[i] = patch.get(QUANTIZER) == Quantizer.DENSITY ? error >= 1 << 24 : value > threshold;
                error %= 1 << 24;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("patches")
    void matchesAPlainVoiceHoweverItsTimeIsCut(Patch patch) {
        Random random = new Random(3);
        Voice voice = Voice.create(patch.type(), RATE, 7);
        Plain plain = new Plain();
        double[] tone = {440, 1, 0};
        for (int tick = 0; tick < 150; tick++) {
            switch (random.nextInt(4)) {
                case 0 -> tone[0] = Notes.frequency(119 * random.nextDouble());
                case 1 -> tone[1] = random.nextBoolean() ? 1 : 1 - random.nextDouble();
                case 2 -> tone[2] = random.nextDouble();
                default -> {}
            }
            boolean starting = tick % 20 == 0;
            boolean[] expected = new boolean[1 + random.nextInt(2000)];
            plain.play(patch, starting, tone[0], tone[1], tone[2], expected);
            if (starting) {
                voice.restart();
            }
            voice.tune(patch, tone[0], tone[1], tone[2]);
            BitBlock block = new BitBlock(expected.length);
            for (int at = 0, end; at < expected.length; at = end) {
                end = Math.min(expected.length, at + random.nextInt(1 << random.nextInt(11)));
                voice.render(block, at, end);
            }
            assertThat(IntStream.range(0, expected.length)
                            .filter(i -> block.get(i) != expected[i])
                            .findFirst())
                    .as("tick %d", tick)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("patches")
    void allocatesNothingWhileMacrosAndSlidesRun(Patch patch) {
        Instrument swept = Instrument.of("", patch)
                .withMacro(MacroType.TIMBRE, Macro.parse("| 0 60 120 255"))
                .withMacro(MacroType.VOLUME, Macro.parse("| 15 9 4"));
        Instrument other = Instrument.of("", Patch.of(patch.type()).with(VoiceParameters.RANDOM, RandomKind.LCG48));
        Song song = Song.of(List.of(swept, other), List.of(Pattern.of("C-2 00 F 01F0", "", "C-5 01 F 0220 0448", "")));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        BitBlock block = new BitBlock(RATE);
        try (BitSource source =
                SongStream.of(song.withOrder(song.order().withLoop(0)), 20).open()) {
            // The least of several seconds, as the compiler allocates a little on this thread when it takes over.
            long least = Long.MAX_VALUE;
            for (int second = 0; second < 6; second++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                int read = source.read(block, RATE);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                assertThat(read).isEqualTo(RATE);
            }
            assertThat(least).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyPerlinSeedPlaysInTune(Quantizer quantizer) {
        for (int seed = 0; seed < 200; seed++) {
            int note = 36 + seed % 60;
            Patch patch = Patch.of(VoiceType.PERLIN).with(QUANTIZER, quantizer).with(VoiceParameters.SEED, seed);
            SpectrumCurve curve = Spectra.of(SongStream.of(Songs.held(patch, Notes.name(note) + " 00", 1)), 1 << 16);
            double hz = Notes.frequency(note);
            double cents = 1200 * Math.log(Spectra.peakHz(curve, 30, 1.5 * hz) / hz) / Math.log(2);
            assertThat(cents).as("seed %d", seed).isCloseTo(0, within(1.0));
            // A threshold can make an overtone the strongest partial, but the fundamental stays in the picture.
            double strongest = Spectra.peakHz(curve, 30, 16_000);
            assertThat(Spectra.db(curve, hz - 5, hz + 5))
                    .as("seed %d", seed)
                    .isGreaterThan(Spectra.db(curve, strongest - 5, strongest + 5) - 12);
        }
    }

    @ParameterizedTest
    @MethodSource("patches")
    void volumeThinsTheOnes(Patch patch) {
        for (int volume : new int[] {15, 8, 3}) {
            double level = volume / 15.0;
            Song song = Songs.held(patch, "A-8 00 " + Integer.toHexString(volume), 20);
            double ones = Spectra.of(SongStream.of(song), 1024).spectrum().mean();
            if (patch.type() == VoiceType.NOISE && patch.get(QUANTIZER) == Quantizer.THRESHOLD) {
                double amplitude = 2 * Math.sqrt(ones * (1 - ones));
                assertThat(amplitude).isCloseTo(level, withinPercentage(10));
            } else {
                assertThat(ones).isCloseTo(level / 2, withinPercentage(10));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("patches")
    void survivesASongFile(Patch patch) throws FileProblem {
        Song song = Songs.held(patch, "A-4 00", 1);
        assertThat(SongFile.parse(SongFile.toBytes(song), "song")).isEqualTo(song);
    }
}
