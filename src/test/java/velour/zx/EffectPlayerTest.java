package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.SongStream;
import velour.io.SongFile;
import velour.noise.LfsrTaps;
import velour.signal.BitStream;
import velour.signal.Spectrum;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.ZxBank.Piece;
import velour.zx.ZxProgram.Target;
import velour.zx.effect.EffectCompiler;
import velour.zx.file.BasicLoader;
import velour.zx.file.Tape;
import velour.zx.player.CallOptions;
import velour.zx.player.EntryCode;
import velour.zx.preview.ProgramStream;
import velour.zx.z80.Binary;
import velour.zx.z80.Code;

/** A bank's effects player, held to the desktop's pitch, length and level by running it. */
class EffectPlayerTest {
    private static final int ORIGIN = 0x8000;
    private static final List<String> DEMOS =
            List.of("coin", "jump", "power-up", "game-over", "hurt", "laser", "explosion", "splash");
    private static final int PULSE_DEMOS = 3;
    private static final int PITCHED_DEMOS = 6;

    /** Noise is measured over so many passes. */
    private static final int PASSES = 12;

    static List<Song> demos() throws IOException {
        List<Song> songs = new ArrayList<>();
        for (String name : DEMOS) {
            songs.add(SongFile.read(Path.of("songs/sfx", name + ".velour")));
        }
        return songs;
    }

    private static ZxBank bank(List<Song> songs, Machine machine) {
        return ZxBank.of(
                songs.stream().map(song -> Piece.of("", song)).toList(),
                Target.of(machine, ORIGIN).with(GameOptions.defaults().withBasicBorder()));
    }

    private static boolean hasEngine(ZxBank bank) {
        return bank.asm().contains("_cost");
    }

    private static EffectCompiler compiler(Song song, Machine machine) {
        return new EffectCompiler(Map.of(0, song), machine.ula, CallOptions.PLAIN);
    }

    /** Returns what the effects player makes of a song, even if the engine would take fewer bytes. */
    private static BitStream played(EffectCompiler compiler, Machine machine) {
        Binary program = EntryCode.bank(List.of(compiler.compile(List.of(0)).piece(0)), CallOptions.PLAIN)
                .assemble(ORIGIN);
        return ProgramStream.of(
                new ProgramStream.Run(program, machine.ula, 0, ProgramStream.NEVER, ProgramStream.NEVER));
    }

    private static BitStream played(Song song) {
        return played(compiler(song, Machine.ZX48), Machine.ZX48);
    }

    private static Song repeated(Song song, int passes) {
        return song.withOrder(new Order(Collections.nCopies(passes, 0), -1));
    }

    private static void assertLengthAndLevel(Song song, BitStream played, int passes, String what) {
        BitStream desktop = SongStream.of(song);
        assertThat(played.seconds()).as("length of " + what).isCloseTo(desktop.seconds(), withinPercentage(1));
        assertThat(EffectMeter.worstLevel(Sounds.samples(desktop), Sounds.samples(played), passes))
                .as("level of " + what)
                .isLessThan(3);
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void theDemosNeedNoEngineAndKeepTheirLengthLevelAndPitch(Machine machine) throws IOException {
        List<Song> songs = demos();
        ZxBank bank = bank(songs, machine);
        assertThat(hasEngine(bank)).isFalse();
        assertThat(bank.bytes()).isLessThanOrEqualTo(1100);
        for (int i = 0; i < songs.size(); i++) {
            Song song = songs.get(i);
            assertThat(bank.preview(i).seconds()).isCloseTo(SongStream.of(song).seconds(), withinPercentage(1));
            if (i < PULSE_DEMOS) {
                assertThat(EffectMeter.worstPitch(song, bank.preview(i)))
                        .as(DEMOS.get(i))
                        .isLessThan(i == 1 ? 20 : 10);
            }
            if (i < PITCHED_DEMOS) {
                assertLengthAndLevel(song, bank.preview(i), 1, DEMOS.get(i));
            } else {
                Song again = repeated(song, PASSES);
                assertLengthAndLevel(again, played(compiler(again, machine), machine), PASSES, DEMOS.get(i));
            }
        }
    }

    /** Checks those of some random effects that the player takes, and returns how many they are. */
    private static int checkRandom(int count, int passes, Function<RandomEffects, List<Patch>> voices) {
        int taken = 0;
        for (int seed = 0; seed < count; seed++) {
            RandomEffects random = new RandomEffects(seed);
            List<Patch> patches = voices.apply(random);
            Song song = repeated(random.effect(patches.toArray(Patch[]::new)), passes);
            Machine machine = seed % 2 == 0 ? Machine.ZX48 : Machine.ZX128;
            EffectCompiler compiler = compiler(song, machine);
            if (!compiler.playable().isEmpty()) {
                taken++;
                BitStream played = played(compiler, machine);
                assertLengthAndLevel(song, played, passes, "effect " + seed);
                if (patches.size() == 1 && patches.get(0).type() == VoiceType.PULSE) {
                    assertThat(EffectMeter.worstPitch(song, played))
                            .as("pitch of effect " + seed)
                            .isLessThan(20);
                }
            }
        }
        return taken;
    }

    @Test
    void randomTonesKeepTheirLengthLevelAndPitch() {
        assertThat(checkRandom(30, 1, random -> List.of(random.pitched()))).isGreaterThan(24);
        assertThat(checkRandom(15, 1, random -> List.of(random.pulse(), random.pulse())))
                .isGreaterThan(11);
    }

    @Test
    void randomNoiseKeepsItsLengthAndLevel() {
        assertThat(checkRandom(12, PASSES, random -> List.of(random.noise()))).isGreaterThan(10);
        assertThat(checkRandom(6, PASSES, random -> List.of(random.pulse(), random.noise())))
                .isGreaterThan(3);
        assertThat(checkRandom(5, PASSES, random -> List.of(random.noise(), random.noise())))
                .isGreaterThan(1);
    }

    @Test
    void aHeldNoteStaysInTuneWhateverItsOwnVolumeAndTheOtherVoiceDo() {
        Random random = new Random(2);
        Instrument tremolo = ZxSongs.instrument(Patch.of(VoiceType.PULSE), "| 15 11 13 9");
        for (int i = 0; i < 16; i++) {
            boolean alone = i % 2 == 0;
            int note = alone ? 12 + 9 * i / 2 : 24 + 7 * i / 2;
            String other = alone ? "" : "|" + Notes.name(note + 9) + " 00 6 0" + (i % 4 == 1 ? "023" : "101");
            Song song = Songs.of(tremolo, Notes.name(note) + " 00" + other)
                    .withTiming(new Timing(96_000, 50 + random.nextInt(150), List.of(100)));
            double seconds = 0.9 * SongStream.of(song).seconds();
            assertThat(Sounds.centsOff(
                            Sounds.samples(played(song)), Fuse.SOUND_RATE, 0, seconds, Notes.frequency(note)))
                    .as(Notes.name(note) + other)
                    .isBetween(-10.0, 10.0);
        }
    }

    /** A phase that stood still between frames would move much of the power beside the harmonics. */
    @Test
    void aFadingNoteStaysPure() {
        String fade = String.join(
                " ", IntStream.range(0, 100).mapToObj(i -> "" + (15 - i / 10)).toList());
        Song song = Songs.of(ZxSongs.instrument(Patch.of(VoiceType.PULSE), fade), "G-6 00")
                .withTiming(new Timing(96_000, 100, List.of(100)));
        Spectrum spectrum = SoundMeter.of(Sounds.samples(played(song)), 0, 0.95).spectrum();
        assertThat(Sounds.band(spectrum, 1540, 1600) - Sounds.band(spectrum, 1620, 2000))
                .isGreaterThan(30);
    }

    @ParameterizedTest
    @EnumSource(names = {"TIA4", "TIA5", "GAMEBOY_SHORT"})
    void aShortShiftRegisterKeepsItsPitchAndItsBits(LfsrTaps taps) {
        Song song = Songs.held(Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, taps), "A-1 00 8", 1);
        BitStream played = played(song);
        assertThat(Sounds.centsOff(Sounds.samples(played), Fuse.SOUND_RATE, 0, 0.9, 55))
                .isBetween(-10.0, 10.0);
        String desktop = gaps(SongStream.of(song), 55.0 * taps.period());
        assertThat(gaps(played, 55.0 * taps.period())).contains(desktop.substring(10, 10 + (int) taps.period()));
    }

    /** Returns the steps of a clock from each pulse to the next, as digits. */
    private static String gaps(BitStream stream, double clock) {
        long[] edges = Sounds.edges(stream);
        StringBuilder gaps = new StringBuilder();
        for (int i = 2; i < edges.length; i += 2) {
            gaps.append(Math.round((edges[i] - edges[i - 2]) * clock / stream.bitRate()));
        }
        return gaps.toString();
    }

    /** The shelf of velvet noise, the roll-off of a slow clock, and no whistle that the desktop lacks. */
    @ParameterizedTest
    @CsvSource({
        "COVN, 10, C-6 00 F", "COVN, 70, C-7 00 F", "CARN, 10, C-6 00 F", "CTRN, 10, C-7 00 F", "CTRN, 100, C-6 00 F",
        "LFSR, 0, C-3 00 F", "LFSR, 0, C-3 00 6", "LFSR, 0, C-7 00 F", "LFSR, 0, C-7 00 3", "GRAINY, 0, C-5 00 C"
    })
    void noiseKeepsItsSpectrum(VoiceType type, double width, String cell) {
        Patch voice = type.isVelvet() ? Patch.of(type).with(VoiceParameters.PULSE_WIDTH, width) : Patch.of(type);
        Song song = Songs.held(voice, cell, 3);
        song = song.withTiming(song.timing().withBitRate(500_000));
        int samples = (int) (2.9 * Fuse.SOUND_RATE);
        Spectrum wanted = Sounds.spectrum(Sounds.samples(SongStream.of(song)), 0, samples, Fuse.SOUND_RATE);
        Spectrum got = Sounds.spectrum(Sounds.samples(played(song)), 0, samples, Fuse.SOUND_RATE);
        for (double hz = 300; hz < 7500; hz *= 1.5) {
            assertThat(Sounds.band(got, hz, 1.5 * hz))
                    .as("from %.0f Hz", hz)
                    .isCloseTo(Sounds.band(wanted, hz, 1.5 * hz), within(3.0));
        }
    }

    @Test
    void whatItWouldPlayBadlyGoesToTheEngine() {
        Patch pulse = Patch.of(VoiceType.PULSE);
        Patch pin = pulse.with(VoiceParameters.PIN_WIDTH, 10.0);
        Map<String, Song> songs = Map.of(
                "three voices", Songs.of(Songs.SQUARE, "C-4 00|E-4 00|G-4 00"),
                "a loop", BankTest.FADE.withOrder(Order.of(0).withLoop(0)),
                "a thin pin", Songs.of(Instrument.of("", pin), "C-3 00"),
                "a slow beat", Songs.of(Songs.SQUARE, "C-4 00|C-4 00 F E590"),
                "two voices too low to tune", Songs.of(Songs.SQUARE, "C-1 00|C-4 00", "", ""),
                "a sample", Songs.of(Instrument.of("", ZxSongs.sample(new Random(1), 500, false)), "C-4 00"),
                "velvet beside another voice", ZxSongs.band(1, Patch.of(VoiceType.COVN)),
                "velvet with a pitch",
                        Songs.of(
                                Instrument.of("", Patch.of(VoiceType.COVN).with(VoiceParameters.SPREAD, 0.2)),
                                "C-5 00"));
        songs.forEach((what, song) -> assertThat(hasEngine(bank(List.of(song), Machine.ZX48)))
                .as(what)
                .isTrue());
    }

    @Test
    void substitutesBringTheEnginesWarnings() {
        List<Patch> voices = List.of(
                Patch.of(VoiceType.PERLIN),
                Patch.of(VoiceType.NOISE),
                Patch.of(VoiceType.LFSR).with(VoiceParameters.TAPS, LfsrTaps.TIA9));
        for (Patch voice : voices) {
            Song song = Songs.of(Instrument.of("Odd", voice), "", "C-4 00");
            ZxBank bank = bank(List.of(song), Machine.ZX48);
            assertThat(hasEngine(bank)).isFalse();
            assertThat(bank.warnings())
                    .hasSize(1)
                    .containsExactly("piece 0 \"\": "
                            + ZxSong.compile(song, Machine.ZX48).warnings().get(0));
        }
    }

    /** Fuse has the ULA's delays from another hand than the preview's. */
    @ParameterizedTest
    @EnumSource(Machine.class)
    void theDemosLastAsLongInFuseAsInTheirPreviews(Machine machine, @TempDir Path folder) throws Exception {
        List<Song> songs = demos();
        int start = ORIGIN + 64;
        ZxBank bank = ZxBank.of(songs.stream().map(song -> Piece.of("", song)).toList(), Target.of(machine, start));
        Code game = new Code();
        game.add("", "di");
        IntStream.rangeClosed(0, songs.size()).forEach(piece -> game.add("", "ld a," + piece + " : call " + start));
        game.add("", "ei : ret");
        game.bytes(new byte[start - ORIGIN - game.size()]);
        game.bytes(bank.bin());
        String loader = BasicLoader.ofSong(Credits.NONE, ORIGIN, false, "");
        Path tape = Files.write(
                folder.resolve("all.tap"),
                Tape.of(Credits.NONE, loader, game.assemble(ORIGIN).bytes(), ORIGIN)
                        .tap());
        int[] printed = new Fuse(tape, machine)
                .at("" + start, List.of("print spectrum:frames", "print ula:tstates"))
                .run(8);
        int frame = machine == Machine.ZX48 ? 69_888 : 70_908;
        for (int i = 0; i < songs.size(); i++) {
            double tStates = (printed[2 * i + 2] - printed[2 * i]) * frame + printed[2 * i + 3] - printed[2 * i + 1];
            assertThat(tStates / machine.ula.clock())
                    .as(DEMOS.get(i))
                    .isCloseTo(bank.preview(i).seconds(), withinPercentage(0.15))
                    .isCloseTo(SongStream.of(songs.get(i)).seconds(), withinPercentage(1));
        }
    }
}
