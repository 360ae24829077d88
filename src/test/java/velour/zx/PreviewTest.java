package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.Audition;
import velour.engine.Place;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.Synthesizer;
import velour.signal.BitBlock;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.testing.Songs;

/** The preview as the editor uses it. */
class PreviewTest {
    private static final int ALL = Renderer.ALL_CHANNELS;

    private static int ones(Renderer renderer, int count) {
        BitBlock block = new BitBlock(count);
        return block.countOnes(0, renderer.read(block, count));
    }

    @Test
    void theBitsDoNotDependOnTheSizeOfBlocks() {
        for (int seed = 0; seed < 10; seed++) {
            BitStream stream = ZxSong.compile(ZxSongs.random(seed), Machine.ZX48).stream(1, ALL);
            assertThat(Songs.bits(stream, 1 + 997 * seed * seed + 50))
                    .as("song %d", seed)
                    .isEqualTo(Songs.bits(stream));
        }
    }

    @Test
    void mutedChannelsDoNotChangeTheOthers() {
        ZxSong compiled = ZxSong.compile(ZxSongs.threeMinutes().withOrder(Order.of(0)), Machine.ZX128);
        BitSet stems = new BitSet();
        IntStream.range(0, 4).forEach(channel -> stems.xor(Songs.bits(compiled.stream(0, 1 << channel))));
        assertThat(stems).isEqualTo(Songs.bits(compiled.stream(0, ALL)));
    }

    @Test
    void anOrdinaryEditKeepsTheSynthesizer() {
        Song song = ZxSongs.threeMinutes();
        Song edited = song.withPattern(0, song.patterns().get(0).withCell(1, 0, Cell.parse("D-5 01 7 0108")));
        Supplier<Synthesizer> sound = ZxSong.compile(song, Machine.ZX48).sound();

        assertThat(ZxSong.compile(edited, Machine.ZX48).sound()).isEqualTo(sound);
        assertThat(ZxSong.compile(song, Machine.ZX128).sound()).isNotEqualTo(sound);
        assertThat(ZxSong.compile(song.withSeed(9), Machine.ZX48).sound()).isNotEqualTo(sound);
    }

    @Test
    void aSynthesizerTakesAnySong() {
        BitBlock block = new BitBlock(50_000);
        for (int engine = 0; engine < 6; engine++) {
            Song compiled = ZxSongs.band(engine, ZxVoicesTest.NOISES.get(engine), Patch.of(VoiceType.RING));
            Sequencer sequencer = new Sequencer(compiled, Sequencer.FOREVER);
            sequencer.loopPattern();
            Renderer renderer = new Renderer(
                    sequencer, ZxSong.compile(compiled, Machine.ZX48).sound().get());
            int ones = 0;
            for (int seed = 0; seed < 60; seed++) {
                sequencer.setSong(RandomSongs.song(seed));
                assertThat(renderer.read(block, block.capacity())).isEqualTo(block.capacity());
                ones += block.countOnes(0, block.capacity());
            }
            assertThat(ones).as("engine %d", engine).isPositive();
        }
    }

    @Test
    void mutingAChannelForAWhileLeavesTheOthersAsTheyWere() {
        Song song = ZxSongs.threeMinutes();
        Supplier<Synthesizer> sound =
                ZxSong.compile(song.withOrder(Order.of(0)), Machine.ZX48).sound();
        Renderer steady = new Renderer(new Sequencer(song, 0), sound.get());
        Renderer muted = new Renderer(new Sequencer(song, 0), sound.get());
        steady.setChannelMask(0b0100);
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            muted.setChannelMask(0b0100 | random.nextInt());
            ones(muted, 30_000 + i);
            ones(steady, 30_000 + i);
            muted.setChannelMask(0b0100);
            assertThat(ones(muted, 50_000)).isEqualTo(ones(steady, 50_000));
        }
    }

    @Test
    void playingFromTheMiddleDoesNotStrikeASampleThatHadEnded() {
        Song song = Songs.of(Instrument.of("", ZxSongs.sample(new Random(1), 500, false)), "C-4 00", "", "", "C-4");
        Supplier<Synthesizer> sound = ZxSong.compile(song, Machine.ZX48).sound();
        Renderer renderer = new Renderer(Sequencer.at(song, new Place(0, 2), 0), sound.get());
        assertThat(ones(renderer, 100_000)).as("the row in the middle").isZero();
        assertThat(ones(renderer, 100_000)).as("the next note").isPositive();
    }

    @ParameterizedTest
    @EnumSource(VoiceType.class)
    void anyInstrumentCanBeAuditioned(VoiceType type) {
        Patch voice = type == VoiceType.SAMPLE ? ZxSongs.sample(new Random(1), 500, false) : Patch.of(type);
        ZxSong compiled = ZxSong.compile(ZxSongs.band(3, Patch.of(VoiceType.PULSE)), Machine.ZX48);
        Audition note = new Audition(Songs.of(Instrument.of("", voice), "..."), 0, Notes.A4, Cell.MAX_VOLUME);
        Renderer renderer = new Renderer(note, compiled.auditionSound().get());

        assertThat(renderer.bitRate()).isEqualTo(compiled.sound().get().bitRate());
        assertThat(ones(renderer, 100_000)).isPositive();
    }

    @Test
    void itAllocatesNothingAsItPlays() {
        Song song = ZxSongs.band(1, ZxVoicesTest.NOISES.toArray(Patch[]::new));
        song = song.withInstrument(1, Instrument.of("", Patch.of(VoiceType.RING)))
                .withInstrument(2, Instrument.of("", ZxSongs.sample(new Random(1), 500, true)))
                .withOrder(Order.of(0).withLoop(0));
        Renderer renderer = new Renderer(
                new Sequencer(song, Sequencer.FOREVER),
                ZxSong.compile(song, Machine.ZX48).sound().get());
        BitBlock block = new BitBlock(2_000_000);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first round loads classes, and the compiler may allocate in others.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            renderer.read(block, block.capacity());
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
