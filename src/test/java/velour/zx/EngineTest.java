package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.signal.BitStream;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.testing.Songs;
import velour.zx.ZxProgram.Target;
import velour.zx.player.CallOptions;
import velour.zx.z80.Ula;

/** The generated code, on another Z80 than the preview's, against the preview; and the preview against the desktop. */
class EngineTest {
    private static final int ALL = Renderer.ALL_CHANNELS;

    /** How many random songs to try; {@code -Dvelour.songs=N} asks for more. */
    private static final int SONGS = Integer.getInteger("velour.songs", 50);

    /** The other Z80 has no ULA, and nor has this machine. */
    private static ZxSong compile(Song song) {
        return ZxSong.compile(song, Ula.AY_PLAYER, ALL, CallOptions.PLAIN, 0x8000);
    }

    /** Plays the program for as long as the preview of so many loops lasts, and a little more. */
    private static OptionalInt assertPlaysThePreview(ZxSong compiled, int loops, int origin, String what) {
        BitStream preview = compiled.stream(loops, ALL);
        Z80Machine z80 = new Z80Machine(compiled.code.assemble(origin).bytes(), origin);
        OptionalInt result = z80.call(4 * preview.length() + 20_000);
        long[] played = z80.edges.stream()
                .mapToLong(time -> time / 4)
                .filter(bit -> bit < preview.length())
                .toArray();
        assertThat(Arrays.mismatch(played, Sounds.edges(preview)))
                .as("%s: the first wrong edge of %d", what, played.length)
                .isEqualTo(-1);
        return result;
    }

    @Test
    void randomSongsPlayThePreviewForSeveralPassesAndLastAsOnTheDesktop() {
        int looped = 0;
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = seed % 3 == 0 ? RandomSongs.song(seed) : ZxSongs.random(seed);
            ZxSong compiled = compile(song);
            double seconds = SongStream.of(song, 3).seconds();
            if (compiled.bytesFree() < 256 || seconds > 12) {
                continue;
            }
            OptionalInt result = assertPlaysThePreview(compiled, 3, 0x8000 + seed % 256, "song " + seed);
            if (compiled.score.loops()) {
                assertThat(result).as("song %d goes on", seed).isEmpty();
                looped++;
            } else if (SongStream.of(song, 4).seconds() == seconds) {
                assertThat(result).as("song %d ends", seed).hasValue(0);
            }
            // The start takes a millisecond, and the last ticks of a crowded song may be a tick or two behind.
            assertThat(Math.abs(compiled.stream(3, ALL).seconds() - seconds))
                    .as("song %d, of %s s", seed, seconds)
                    .isLessThan(0.005 * seconds + 0.02);
        }
        assertThat(looped).isGreaterThan(SONGS / 3);
    }

    @Test
    void thePreviewOfRandomSongsHasTheDesktopsNotesInEveryPass() {
        int checked = 0;
        for (int seed = 0; seed < SONGS; seed++) {
            Song song = NoteCheck.plain(ZxSongs.random(seed));
            ZxSong compiled = ZxSong.compile(song, seed % 2 == 0 ? Machine.ZX48 : Machine.ZX128, NoteCheck.MASK);
            if (compiled.warnings().stream().noneMatch(warning -> warning.contains("every pass"))) {
                checked += NoteCheck.assertFollows(song, compiled, 5, "song " + seed);
            }
        }
        assertThat(checked).isGreaterThan(10 * SONGS);
    }

    @Test
    void aCutThatWaitsAcrossTheLoopComes() {
        Song song = Song.of(List.of(Songs.SQUARE), List.of(Pattern.of("A-4 00 F EC60"), Pattern.empty(4)))
                .withOrder(Order.of(0, 1).withLoop(1));
        ZxSong compiled = compile(song);
        assertPlaysThePreview(compiled, 12, 0x8000, "the cut");
        long[] edges = Sounds.edges(compiled.stream(12, ALL));
        assertThat((double) edges[edges.length - 1] / compiled.stream(0, ALL).bitRate())
                .isCloseTo(0x60 / 50.0, withinPercentage(1));
        assertThat(compiled.warnings()).isEmpty();
    }

    @Test
    void aLeapFromAVeryLowNoteDoesNotWaitOutItsPeriod() {
        Song song = Songs.of(Songs.SQUARE, "D-0 00 F EA01", "G-6", "");
        assertThat(NoteCheck.assertFollows(song, ZxSong.compile(song, Machine.ZX48), 0, "the leap"))
                .isEqualTo(2);
    }

    @Test
    void aLowNoteKeepsItsPitchWhileItsVolumeChanges() {
        Song song = Songs.of(ZxSongs.instrument(Patch.of(VoiceType.PULSE), "| 15 7"), "C-2 00")
                .withTiming(new Timing(96_000, 80, List.of(160)));
        assertThat(NoteCheck.assertFollows(song, ZxSong.compile(song, Machine.ZX48), 0, "the tremolo"))
                .isEqualTo(1);
    }

    @Test
    void aLoneNoteKeepsItsExactEdgesWhileItsLaneRunsCommands() {
        Instrument tremolo = ZxSongs.instrument(Patch.of(VoiceType.PULSE), "| 4 3");
        Song song = Song.of(List.of(tremolo), List.of(Pattern.of("|||B-4 00", "C-4 00|C-4 00|C-4 00|OFF")))
                .withTiming(Timing.DEFAULT.withSpeed(List.of(250)));
        long[] edges = Sounds.edges(compile(song).stream(0, ALL));
        LongSummaryStatistics periods = IntStream.range(10, 2400)
                .mapToLong(pulse -> 4 * (edges[2 * pulse + 2] - edges[2 * pulse]))
                .summaryStatistics();
        assertThat(periods.getMax() - periods.getMin()).as("T-states").isLessThan(50);
    }

    @Test
    void aSongMayEndInItsSecondPass() {
        Song song = Song.of(
                List.of(Songs.SQUARE),
                List.of(Pattern.of("C-4 00 F 0D01"), Pattern.of("... .. . FF00", "A-4 00 F 0B01")));
        ZxSong compiled = compile(song);
        assertThat(assertPlaysThePreview(compiled, 1, 0x8000, "the end")).hasValue(0);
        assertThat(compiled.stream(1, ALL).seconds()).isCloseTo(0.36, withinPercentage(0.5));
        assertThat(compiled.stream(0, ALL).seconds()).isCloseTo(0.24, withinPercentage(0.5));
    }

    @Test
    void aThreeMinuteSongFitsWithRoomToSpare() {
        ZxSong compiled = compile(ZxSongs.threeMinutes());
        assertThat(compiled.bytes()).isLessThan(9000);
        assertThat(compiled.stream(0, ALL).seconds()).isCloseTo(184.32, withinPercentage(0.1));
    }

    @Test
    void slowTicksLongNotesAndSilenceAllPlay() {
        Song slow = Songs.of(Songs.SQUARE, "A-4 00", "B-4").withTiming(new Timing(96_000, 1, List.of(2)));
        Song drone = Songs.held(Patch.of(VoiceType.PULSE), "C-0 00", 7);
        Song longSample = Songs.held(ZxSongs.sample(new Random(1), 999, true), "A-3 00", 6);
        for (Song song : List.of(slow, drone, longSample, Songs.of(Songs.SQUARE, "..."))) {
            ZxSong compiled = compile(song);
            assertThat(assertPlaysThePreview(compiled, 0, 0x8000, song.timing().toString()))
                    .hasValue(0);
            assertThat(compiled.stream(0, ALL).seconds())
                    .isCloseTo(SongStream.of(song).seconds(), withinPercentage(0.5));
        }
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
        z80.ports = (port, time) -> 0xBE;
        assertThat(z80.call(2_000_000)).as("a key that was down at the start").hasValue(0);
        List<Long> whole = List.copyOf(z80.edges);
        z80.ports = (port, time) -> time < 100_000 || time > 450_000 ? 0xBE : 0xBF;
        assertThat(z80.call(2_000_000)).hasValue(1);
        assertThat(z80.time).isBetween(450_000L, 530_000L);
        z80.ports = (port, time) -> 0xBF;
        assertThat(z80.call(2_000_000)).hasValue(0);
        assertThat(z80.edges).isEqualTo(whole);
    }

    /** The loop is all that a sample costs when nothing is due. The rate counts the pulses too. */
    @ParameterizedTest
    @EnumSource(Machine.class)
    void manyChannelsKeepTheLoopShort(Machine machine) {
        Patch drum = Patch.of(VoiceType.CTRN).with(VoiceParameters.PULSE_WIDTH, 64.0);
        assertThat(ZxSong.compile(ZxSongs.band(4, drum), machine).tStatesPerSample())
                .isLessThanOrEqualTo(224);
        Instrument pin = Instrument.of("", Patch.of(VoiceType.PULSE).with(VoiceParameters.PIN_WIDTH, 50.0));
        ZxSong pins =
                ZxSong.compile(Songs.of(pin, String.join("|", Collections.nCopies(8, "C-4 00")), "", ""), machine);
        assertThat(machine.ula.clock() / pins.sampleRate()).isLessThanOrEqualTo(400);
        assertThat(pins.warnings()).isEmpty();
    }
}
