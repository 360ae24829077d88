package velour.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.signal.BitBlock;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.PlainRenderer;
import velour.testing.RandomSongs;
import velour.testing.Rounds;
import velour.testing.Songs;

class RendererTest {
    @Test
    void equalsThePlainRenderer() {
        int sounding = 0;
        for (int seed = 0; seed < Rounds.of(300); seed++) {
            Song song = RandomSongs.song(seed, PlainRenderer.VOICES);
            BitSet bits = Songs.bits(SongStream.of(song, seed % 2));
            assertSame(bits, Songs.bits(new PlainRenderer(song, seed % 2)), seed);
            sounding += bits.isEmpty() ? 0 : 1;
        }
        assertThat(sounding).isGreaterThan(Rounds.of(250));
    }

    @Test
    void blockSizeChangesNothing() {
        for (int seed = 0; seed < Rounds.of(60); seed++) {
            SongStream stream = SongStream.of(RandomSongs.song(seed));
            BitSet expected = Songs.bits(stream);
            for (int size : new int[] {1 + seed % 9, 63, 64, 1000 + seed}) {
                assertSame(Songs.bits(stream, size), expected, seed);
            }
        }
    }

    @Test
    void theXorOfTheStemsIsTheMix() {
        for (int seed = 0; seed < Rounds.of(100); seed++) {
            Song song = RandomSongs.song(seed);
            SongStream stream = SongStream.of(song.withChannels(
                    song.channels().stream().map(c -> c.withMix(Mix.XOR)).toList()));
            BitSet sum = new BitSet();
            for (int channel = 0; channel < song.channels().size(); channel++) {
                sum.xor(Songs.bits(stream.withChannels(1 << channel)));
            }
            assertSame(sum, Songs.bits(stream), seed);
        }
    }

    /** With a tap, every channel is rendered apart and then mixed. */
    @Test
    void aTapChangesNothing() {
        for (int seed = 0; seed < Rounds.of(100); seed++) {
            SongStream stream = SongStream.of(RandomSongs.song(seed));
            Renderer tapped = stream.open();
            tapped.setTap(new Collisions());
            int length = (int) stream.length();
            BitBlock block = new BitBlock(length);
            tapped.read(block, length);
            BitSet bits = new BitSet();
            IntStream.range(0, length).filter(block::get).forEach(bits::set);
            assertSame(Songs.bits(stream), bits, seed);
        }
    }

    @Test
    void aReplacingChannelHidesThoseBeforeItOnlyWhileItSounds() {
        Song song = Songs.of(Songs.SQUARE, "A-2 | ...", "... | C-5 00 1", "... | OFF");
        SongStream stream = SongStream.of(song.withChannel(1, new Channel("", Mix.REPLACE, 1)));
        int row = 11_520;
        BitSet expected = Songs.bits(stream.withChannels(1));
        expected.clear(row, 2 * row);
        expected.or(Songs.bits(stream.withChannels(2)));
        assertSame(Songs.bits(stream), expected, 0);
    }

    @Test
    void eachSeedAndChannelHasItsOwnNoise() {
        Song song = Songs.of(Instrument.of("", Patch.of(VoiceType.COVN)), "A-5 | A-5");
        BitSet first = Songs.bits(SongStream.of(song).withChannels(1));
        assertThat(Songs.bits(SongStream.of(song).withChannels(2))).isNotEqualTo(first);
        assertThat(Songs.bits(SongStream.of(song.withSeed(2)).withChannels(1))).isNotEqualTo(first);
    }

    @Test
    void playingFromTheMiddleDoesNotHitAnOldDrumAgain() {
        Patch drum = Patch.of(VoiceType.SAMPLE).with(VoiceParameters.BITS, SampleBits.of(new byte[] {-1}, 8));
        assertThat(onesFromSecondRow(drum)).isZero();
        assertThat(onesFromSecondRow(drum.with(VoiceParameters.LOOP, true))).isEqualTo(1000);
    }

    @Test
    void collisionsAreTheShareOfOnesThatCancel() {
        assertThat(Collisions.of(Songs.of(Songs.SQUARE, "A-4 | A-4"))).isEqualTo(1);
        assertThat(Collisions.of(Songs.of(Songs.SQUARE, "A-4 | A-5"))).isBetween(0.49, 0.51);
        assertThat(Collisions.of(Songs.of(Songs.SQUARE, "A-4"))).isZero();
    }

    private static int onesFromSecondRow(Patch voice) {
        Song song = Songs.of(Instrument.of("", voice), "C-4", "");
        BitBlock block = new BitBlock(1000);
        new Renderer(Sequencer.at(song, new Place(0, 1), 0), new Studio(96_000, 1)).read(block, 1000);
        return block.countOnes(0, 1000);
    }

    private static void assertSame(BitSet actual, BitSet expected, int seed) {
        BitSet difference = (BitSet) actual.clone();
        difference.xor(expected);
        assertThat(difference.nextSetBit(0))
                .as("the first wrong bit of song %d", seed)
                .isEqualTo(-1);
    }
}
