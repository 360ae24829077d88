package velour.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.edit.PresetLibrary;
import velour.engine.Audition;
import velour.engine.Place;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.Synthesizer;
import velour.machine.Synthesizers;
import velour.signal.BitBlock;
import velour.signal.SampleSource;
import velour.song.Cell;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** The audio thread's work, run block by block with no thread and no device. */
class LiveMixTest {
    private static final int RATE = 48_000;
    private static final int SECOND = 96_000;

    private final ScopeBuffer scopeBuffer = new ScopeBuffer();
    private final Song tone = Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 4);
    private final LiveMix mix = new LiveMix(scopeBuffer, studio(tone));
    private final LiveMix.Output output = mix.new Output(SECOND);

    private static Synthesizer studio(Song song) {
        return Synthesizers.studio(song).song().get();
    }

    private void play(Song song) {
        mix.play(new SongRun(new Sequencer(song, Sequencer.FOREVER), 1, false), studio(song));
    }

    private void press(int key, int note) {
        Audition audition = new Audition(tone, 0, note, Cell.MAX_VOLUME);
        mix.press(new LiveMix.LiveNote(key, audition, new Renderer(audition, studio(tone))));
    }

    private BitSet read(int count) {
        BitBlock block = new BitBlock(count);
        output.read(block, count);
        return asSet(block);
    }

    private static BitSet asSet(BitBlock block) {
        BitSet bits = new BitSet();
        IntStream.range(0, block.capacity()).filter(block::get).forEach(bits::set);
        return bits;
    }

    @Test
    void playbackIsTheExportAndAnEditNeitherRestartsNorInterruptsIt() {
        BitSet exported = Songs.bits(SongStream.of(tone));
        play(tone);
        assertThat(read(10_001)).isEqualTo(exported.get(0, 10_001));
        mix.setSong(tone.withCredits(new Credits("Renamed", "", "")));
        assertThat(read(50_000)).isEqualTo(exported.get(10_001, 60_001));
    }

    @Test
    void anEditToTheInstrumentIsHeardInTheNoteThatIsPlaying() {
        play(tone);
        read(SECOND / 50);
        mix.setSong(tone.withInstrument(
                0, Instrument.of("", Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.1))));
        assertThat(read(SECOND).cardinality()).isCloseTo(SECOND / 10, withinPercentage(1));
    }

    @Test
    void aChordOverTheSongIsTheXorOfItsNotesAndEndsWithItsKeys() {
        play(tone);
        press(1, Notes.parse("C-5"));
        press(2, Notes.parse("E-5"));
        BitSet expected = new BitSet();
        for (String note : List.of("A-4", "C-5", "E-5")) {
            expected.xor(Songs.bits(SongStream.of(Songs.held(Patch.of(VoiceType.PULSE), note, 1))));
        }
        assertThat(read(SECOND)).isEqualTo(expected);
        mix.release(1);
        mix.release(2);
        mix.setChannelMask(0);
        assertThat(read(SECOND).cardinality()).isZero();
    }

    @Test
    void oneRowPlaysForOneRow() {
        mix.play(new SongRun(new Sequencer(tone, 0), 1, true), studio(tone));
        assertThat(read(SECOND).length()).isGreaterThan(SECOND - 220);
        assertThat(read(SECOND).cardinality()).isZero();
    }

    @Test
    void theScopesShowTheLatestBitsAndTheMeterTheCancelledShare() {
        Song twice = Songs.of(Songs.SQUARE, "A-4 | A-4").withOrder(Order.of(0).withLoop(0));
        play(twice);
        for (int i = 0; i < 30; i++) {
            read(11_520);
        }
        BitBlock scope = new BitBlock(11_520);
        scopeBuffer.latestBits(1, scope, scope.capacity());
        assertThat(asSet(scope)).isEqualTo(Songs.bits(SongStream.of(twice).withChannels(2)));
        assertThat(scopeBuffer.collisions()).isEqualTo(1);
    }

    @Test
    void steadyPlayAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        float[] samples = new float[AudioThread.BLOCK];
        for (String name : PresetLibrary.demos().stream()
                .filter(demo -> !demo.contains("/"))
                .toList()) {
            Song demo = PresetLibrary.demo(name);
            Song song = demo.withOrder(demo.order().withLoop(0));
            mix.setSound(studio(song), mix.new Output(song.timing().bitRate()));
            play(song);
            press(1, Notes.A4);
            long blocks = (long) (SongStream.of(song).seconds() * RATE / samples.length);
            long allocated = -1;
            // The first pass meets each voice, and in the next the JIT compiler may still take a few bytes.
            for (int pass = 0; pass < 4 && allocated != 0; pass++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (long i = 0; i < blocks; i++) {
                    mix.render(samples, RATE);
                }
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertThat(allocated).as(name).isZero();
        }
    }

    @Test
    void anOverlayKeepsItsPitchAndLosesWhatTheDeviceCannotPlay() {
        assertThat(backdropLevel(1000)).isCloseTo(0.3 / Math.sqrt(2), withinPercentage(2));
        assertThat(backdropLevel(30_000)).isLessThan(0.001);
    }

    /** Returns the RMS level at which a full-scale sine at 96 kHz comes out. */
    private static double backdropLevel(double hz) {
        float[] out = new float[RATE];
        new PcmOverlay(
                        new SampleSource() {
                            private int at;

                            @Override
                            public int sampleRate() {
                                return SECOND;
                            }

                            @Override
                            public int read(float[] samples, int from, int count) {
                                for (int i = 0; i < count; i++) {
                                    samples[from + i] = (float) Math.sin(2 * Math.PI * hz * at++ / SECOND);
                                }
                                return count;
                            }
                        },
                        RATE)
                .addTo(out, RATE);
        if (hz < RATE / 2.0) {
            assertThat(IntStream.range(RATE / 2, RATE)
                            .filter(i -> out[i - 1] < 0 && out[i] >= 0)
                            .count())
                    .isCloseTo((long) hz / 2, within(1L));
        }
        return Math.sqrt(IntStream.range(RATE / 2, RATE)
                .mapToDouble(i -> out[i] * out[i])
                .average()
                .orElseThrow());
    }

    @Test
    void anUnmutedChannelComesBackAsIfItHadNeverBeenMuted() {
        byte[] stripes = new byte[500];
        Arrays.fill(stripes, (byte) 0x33);
        Patch sample = Patch.of(VoiceType.SAMPLE).with(VoiceParameters.BITS, SampleBits.of(stripes, 4000));
        for (Patch voice : List.of(sample, Patch.of(VoiceType.COVN), Patch.of(VoiceType.PULSE))) {
            Song song = Songs.held(voice, "C-4 00", 2);
            mix.setChannelMask(0);
            play(song);
            assertThat(read(SECOND).cardinality()).isZero();
            mix.setChannelMask(Renderer.ALL_CHANNELS);
            assertThat(read(SECOND))
                    .as("%s", voice.type())
                    .isEqualTo(Songs.bits(SongStream.of(song)).get(SECOND, 2 * SECOND));
        }
    }

    @Test
    void loopedPositionsAreNeverLeft() {
        Song song = Song.of(
                        List.of(),
                        List.of(
                                Pattern.of(""),
                                Pattern.of("", "... .. . FF00"),
                                Pattern.of("... .. . 0B00"),
                                Pattern.of("")))
                .withOrder(Order.of(0, 3, 1, 3, 2, 3));
        Map.of(new PositionLoop(1, 2), "1221221", new PositionLoop(3, 5), "3434343", new PositionLoop(0, 1), "0101010")
                .forEach((loop, expected) -> {
                    Sequencer sequencer = Sequencer.at(song, new Place(loop.first(), 0), Sequencer.FOREVER);
                    sequencer.setSong(loop.applyTo(song));
                    StringBuilder positions = new StringBuilder();
                    while (positions.length() < expected.length() && sequencer.next()) {
                        positions.append(sequencer.tick() == 0 ? sequencer.position() : "");
                    }
                    assertThat(positions).hasToString(expected);
                });
    }
}
