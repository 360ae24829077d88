package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.Audition;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.Synthesizer;
import velour.signal.BitBlock;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Channel;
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
        for (int seed = 0; seed < 30; seed++) {
            BitStream stream = ZxSong.compile(ZxSongs.random(seed), Machine.ZX48).stream(1, ALL);
            assertThat(Songs.bits(stream, 1 + seed * seed)).as("song %d", seed).isEqualTo(Songs.bits(stream));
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
        assertThat(sound.get().held()).isTrue();
    }

    @Test
    void aSynthesizerTakesAnySongAndAnyMuting() {
        Random random = new Random(1);
        BitBlock block = new BitBlock(500);
        for (Song compiled : List.of(Songs.of(Songs.SQUARE, "..."), ZxSongs.band(5, Patch.of(VoiceType.COVN)))) {
            Sequencer sequencer = new Sequencer(compiled, Sequencer.FOREVER);
            sequencer.loopPattern();
            Renderer renderer = new Renderer(
                    sequencer, ZxSong.compile(compiled, Machine.ZX48).sound().get());
            for (int seed = 0; seed < 300; seed++) {
                Song song = RandomSongs.song(seed);
                List<Channel> sixteen =
                        Collections.nCopies(Song.MAX_CHANNELS, song.channels().get(0));
                sequencer.setSong(seed % 2 == 0 ? song : song.withChannels(sixteen));
                for (int i = 0; i < 40; i++) {
                    int count = 1 + random.nextInt(i % 2 == 0 ? 500 : 20);
                    renderer.setChannelMask(random.nextInt());
                    assertThat(renderer.read(block, count)).isEqualTo(count);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(VoiceType.class)
    void anyInstrumentCanBeAuditionedAndOneThatTheEngineLacksIsSilent(VoiceType type) {
        Patch voice = type == VoiceType.SAMPLE ? ZxSongs.sample(new Random(1), 500, false) : Patch.of(type);
        ZxSong compiled = ZxSong.compile(ZxSongs.band(3, Patch.of(VoiceType.PULSE)), Machine.ZX48);
        Audition note = new Audition(Songs.of(Instrument.of("", voice), "..."), 0, Notes.A4, Cell.MAX_VOLUME);
        Renderer renderer = new Renderer(note, compiled.auditionSound().get());

        assertThat((double) renderer.bitRate()).isEqualTo(compiled.sampleRate());
        assertThat(ones(renderer, 5000) > 0).isEqualTo(type != VoiceType.NOISE && type != VoiceType.PERLIN);
    }

    @Test
    void itAllocatesNothingAsItPlays() {
        Song song = ZxSongs.band(1, VoicesTest.variedNoises().toArray(Patch[]::new));
        song = song.withInstrument(1, Instrument.of("", Patch.of(VoiceType.RING)))
                .withInstrument(2, Instrument.of("", ZxSongs.sample(new Random(1), 500, true)))
                .withOrder(Order.of(0).withLoop(0));
        Renderer renderer = new Renderer(
                new Sequencer(song, Sequencer.FOREVER),
                ZxSong.compile(song, Machine.ZX48).sound().get());
        BitBlock block = new BitBlock(100_000);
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
