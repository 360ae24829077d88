package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.noise.LfsrTaps;
import velour.signal.BitStream;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.testing.Songs;
import velour.zx.ZxProgram.Target;

/** The generated code, run on a Z80, against the preview. */
class EngineTest {
    private static final int ALL = Renderer.ALL_CHANNELS;

    /** Those that the engine plays with any parameters. */
    private static final List<VoiceType> VOICES = Stream.of(VoiceType.values())
            .filter(type -> type != VoiceType.RING && !Kernel.of(Patch.of(type)).isEmpty())
            .toList();

    private static Z80Machine load(Song song, Machine machine, int origin) {
        return new Z80Machine(
                ZxProgram.engine(song, ALL, 0, Target.of(machine, origin)).bin(), origin);
    }

    private static void assertSameBits(Z80Machine z80, BitStream preview, String what) {
        BitSet differences = Songs.bits(preview);
        differences.xor(z80.bits.get(0, (int) preview.length()));
        assertThat(differences.nextSetBit(0))
                .as("%s: the first wrong bit of %d", what, preview.length())
                .isEqualTo(-1);
    }

    @Test
    void randomSongsPlayThePreviewsBits() {
        int looped = 0;
        for (int seed = 0; seed < 200; seed++) {
            Song song = seed % 4 == 0 ? RandomSongs.song(seed, VOICES) : ZxSongs.random(seed);
            Machine machine = seed % 2 == 0 ? Machine.ZX48 : Machine.ZX128;
            ZxSong compiled = ZxSong.compile(song, machine);
            if (compiled.bytesFree() < 512) {
                continue;
            }
            // Merged ticks fall differently in each pass of the preview, and the other two have their warnings too.
            boolean repeats = compiled.warnings().stream()
                    .noneMatch(warning -> warning.matches(".*(changes a second|every pass|never stopped).*"));
            BitStream preview = compiled.stream(repeats ? 3 : 0, ALL);
            Z80Machine z80 = load(song, machine, 0x8000 + seed % 256);
            OptionalInt result = z80.call(preview.length() + 100);
            assertSameBits(z80, preview, "song " + seed);
            if (!compiled.loops()) {
                assertThat(result).as("song %d ends", seed).hasValue(0);
                assertThat((long) z80.writes).isBetween(preview.length(), preview.length() + (repeats ? 0 : 64));
            } else {
                assertThat(result).as("song %d goes on", seed).isEmpty();
                looped += repeats ? 1 : 0;
            }
        }
        assertThat(looped).isGreaterThan(50);
    }

    @Test
    void aThreeMinuteSongFitsWithRoomToSpareAndPlaysThroughItsLoop() {
        Song song = ZxSongs.threeMinutes();
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        assertThat(compiled.stream(0, ALL).seconds()).isGreaterThan(180);
        assertThat(compiled.bytes()).isLessThan(14_000);
        BitStream preview = compiled.stream(1, ALL);
        Z80Machine z80 = load(song, Machine.ZX48, 0x8000);
        z80.call(preview.length() * 3 / 5);
        assertThat(z80.bits).isEqualTo(Songs.bits(preview).get(0, z80.writes));
    }

    @Test
    void slowTicksLongNotesAndSilenceAllPlay() {
        Song slow = Songs.of(Songs.SQUARE, "A-4 00", "B-4").withTiming(new Timing(96_000, 1, List.of(2)));
        Song drone = Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 14);
        Song longSample = Songs.held(ZxSongs.sample(new Random(1), 999, true), "A-3 00", 6);
        for (Song song : List.of(slow, drone, longSample, Songs.of(Songs.SQUARE, "..."))) {
            BitStream preview = ZxSong.compile(song, Machine.ZX48).stream(0, ALL);
            Z80Machine z80 = load(song, Machine.ZX48, 0x8000);
            assertThat(z80.call(preview.length() + 1)).hasValue(0);
            assertThat((long) z80.writes).isEqualTo(preview.length());
            assertSameBits(z80, preview, song.timing().toString());
        }
    }

    @Test
    void aSecondPassThatDiffersIsStoredToo() {
        Song song = Songs.of(Songs.SQUARE, "...", "A-4 00", "... .. 4 0037")
                .withOrder(Order.of(0).withLoop(0));
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        Z80Machine z80 = load(song, Machine.ZX48, 0x8000);
        z80.call(compiled.stream(6, ALL).length());
        assertSameBits(z80, compiled.stream(6, ALL), "the loop");
        assertThat(compiled.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Player.class)
    void aNewKeyStopsItAndItPlaysAgainFromTheStart(Player player) {
        Song song = ZxSongs.band(4, Patch.of(VoiceType.RING), ZxSongs.sample(new Random(1), 900, false));
        song = song.withChannel(4, Channel.named("").withMix(Mix.REPLACE));
        Target target = Target.of(Machine.ZX48, 40_000);
        Song rendered = song.withTiming(song.timing().withBitRate(target.streamRate()));
        ZxProgram program = player == Player.ENGINE
                ? ZxProgram.engine(song, ALL, 0, target)
                : ZxProgram.stream(SongStream.of(rendered), Credits.NONE, target);
        Z80Machine z80 = new Z80Machine(program.bin(), 40_000);

        z80.keyDown = writes -> true;
        assertThat(z80.call(100_000)).as("a key that was down at the start").hasValue(0);
        BitSet whole = (BitSet) z80.bits.clone();

        z80.keyDown = writes -> writes < 300 || writes > 1400;
        assertThat(z80.call(100_000)).hasValue(1);
        assertThat(z80.writes).isBetween(1400, 1700);

        z80.keyDown = writes -> false;
        assertThat(z80.call(100_000)).hasValue(0);
        assertThat(z80.bits).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void theLoopIsShortWhateverTheNoise(Machine machine) {
        List<Patch> noises = Stream.of(VoiceType.COVN, VoiceType.CARN, VoiceType.CTRN, VoiceType.LFSR, VoiceType.GRAINY)
                .map(Patch::of)
                .toList();
        for (Patch noise : noises) {
            int most = noise.type() == VoiceType.COVN ? 256 : 239;
            assertThat(ZxSong.compile(ZxSongs.band(3, noise), machine).tStatesPerSample())
                    .as("%s", noise)
                    .isLessThanOrEqualTo(most);
        }
        List<Patch> kit = new ArrayList<>(noises);
        kit.add(Patch.of(VoiceType.PULSE));
        kit.add(Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.NES_SHORT));
        kit.add(ZxSongs.sample(new Random(1), 100, false));
        for (int set = 1; set < 1 << kit.size(); set++) {
            if (Integer.bitCount(set) > 2 && Integer.bitCount(set) < kit.size()) {
                continue; // the slowest two decide
            }
            Patch[] drums =
                    BitSet.valueOf(new long[] {set}).stream().mapToObj(kit::get).toArray(Patch[]::new);
            for (Mix mix : Mix.values()) {
                Map.of(3, 256, 5, 400).forEach((pulses, most) -> {
                    Song band = ZxSongs.band(pulses, drums);
                    Song mixed =
                            band.withChannel(pulses, band.channels().get(pulses).withMix(mix));
                    assertThat(ZxSong.compile(mixed, machine).tStatesPerSample())
                            .as("%s by %s", List.of(drums), mix)
                            .isLessThanOrEqualTo(most);
                });
            }
        }
    }
}
