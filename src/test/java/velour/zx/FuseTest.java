package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import velour.cli.Cli;
import velour.engine.SongStream;
import velour.io.SongFile;
import velour.signal.BitStream;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.testing.Tools;
import velour.zx.Fuse.PortWrite;
import velour.zx.file.BasicLoader;

/** Tapes from the command line, judged by the Fuse emulator as a 48K and as a 128K. */
class FuseTest {
    private static final Patch COVN = Patch.of(VoiceType.COVN);

    @TempDir
    Path folder;

    private Path export(Song song, String name, Object... options) throws IOException {
        Path file = folder.resolve("song.velour");
        SongFile.write(song, file);
        Path target = folder.resolve(name);
        Cli.succeed(Stream.concat(Stream.of("export", file, "-o", target), Stream.of(options))
                .toArray());
        return target;
    }

    private Fuse load(Song song, Machine machine) throws IOException {
        return new Fuse(export(song, "song.tap", "--zx", machine.title()), machine);
    }

    private static BitSet bits(List<PortWrite> writes) {
        assertThat(writes).extracting(PortWrite::value).containsOnly(0, 16);
        BitSet bits = new BitSet();
        IntStream.range(0, writes.size()).forEach(i -> bits.set(i, writes.get(i).value() != 0));
        return bits;
    }

    private static long[] sortedGaps(List<PortWrite> writes) {
        return IntStream.range(1, writes.size())
                .mapToLong(i -> writes.get(i).time() - writes.get(i - 1).time())
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"ZX48, tap, engine", "ZX128, tzx, engine", "ZX48, tzx, stream", "ZX128, tap, stream"})
    void aTapeShowsItsCreditsAndEndsInAWorkingBasic(Machine machine, String format, String player) throws Exception {
        Credits credits = new Credits("Café \"No. 1\":£5\n夜", "Zoë\u0016 & co", "");
        Song song = ZxSongs.band(3, COVN).withCredits(credits);
        Fuse fuse = new Fuse(
                export(song, "song." + format, "--zx", machine.title(), "--player", player, "--org", "$9001"), machine);
        List<String> look = new ArrayList<>(Fuse.printRow(9));
        look.addAll(Fuse.printRow(11));
        fuse.at("0x9001", look);
        // PAUSE needs the interrupts, and arithmetic needs HL'. Then RUN plays again.
        fuse.type(
                BasicLoader.ofSong(credits, 0x9001, false, "A key stops.").length(),
                "\362\260\"2\":\364\260\"23728\",\260\"6*7\":\367");
        fuse.at(Fuse.EDITOR + " if [23728] == 42", List.of("print [23728]", "exit 0"));

        int[] printed = fuse.run(6);

        assertThat(printed).hasSize(2 * 512 + 1).endsWith(42);
        assertThat(Fuse.readRow(printed, 0)).isEqualTo("Cafe \"No. 1\":`5 ?"); // 96 is the Spectrum's pound
        assertThat(Fuse.readRow(printed, 256)).isEqualTo("Zoe & co");
    }

    @ParameterizedTest
    @CsvSource({"ZX48, 3, XOR", "ZX128, 3, OR", "ZX48, 7, REPLACE", "ZX128, 1, XOR"})
    void theEngineMovesTheSpeakerWhenThePreviewDoes(Machine machine, int pulses, Mix mix) throws Exception {
        Patch[] drums = {
            COVN,
            Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.02),
            Patch.of(VoiceType.LFSR),
            Patch.of(VoiceType.CARN),
            Patch.of(VoiceType.CTRN),
            Patch.of(VoiceType.RING),
            ZxSongs.sample(new Random(1), 700, false)
        };
        Song song = ZxSongs.band(pulses, drums)
                .withTiming(Timing.DEFAULT.withSpeed(List.of(3)))
                .withOrder(Order.of(0).withLoop(0))
                .withChannel(pulses, Channel.named("").withMix(mix));
        List<PortWrite> writes = load(song, machine).trace(1);
        BitSet bits = bits(writes);
        long[] played = IntStream.range(0, writes.size())
                .filter(i -> bits.get(i) != (i > 0 && bits.get(i - 1)))
                .mapToLong(i -> writes.get(i).time())
                .toArray();
        ZxSong compiled = ZxSong.compile(song, machine);
        assertThat(played.length).isGreaterThan(2 * Sounds.edges(compiled.stream(0, -1)).length);
        long[] preview = Sounds.edges(compiled.stream(12, -1));
        // The ULA delays each write by up to 6 T-states, by where the frame began; a bit of the preview is 4.
        for (int i = 1; i < played.length; i++) {
            long gap = played[i] - played[i - 1];
            long hidden = mix == Mix.OR ? gap / 100 : 0;
            assertThat(gap).as("edge %d", i).isCloseTo(4 * (preview[i] - preview[i - 1]), within(16 + hidden));
        }
        int last = played.length - 1;
        assertThat(played[last] - played[0]).isCloseTo(4 * (preview[last] - preview[0]), withinPercentage(0.05));
    }

    @Test
    void underThe128sOwnEditorAKeyPlaysItAgain() throws Exception {
        Fuse fuse = load(ZxSongs.band(1, COVN), Machine.ZX128);
        // This ROM has no such editor, so the debugger sets its flag, and gives INKEY$ an R at its second look.
        fuse.at("0x8000", List.of("set $calls $calls + 1", "print $calls", "set $looks 0"));
        fuse.at("read 23611 if $calls == 1 && z80:iff1 == 1", List.of("set 23611 [23611] | 16"));
        fuse.at("0x2649 if $calls == 1", List.of("set $looks $looks + 1")); // where INKEY$ has scanned the keys
        fuse.at("0x2649 if $calls == 1 && $looks > 2", List.of("set z80:de 0xFF0D", "set z80:f 0x40"));
        assertThat(fuse.run(4)).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({"ZX48, 43750, 80", "ZX128, 43750, 80", "ZX48, 16000, 216", "ZX128, 60000, 64"})
    void theStreamPlayerWritesTheRenderAtItsRate(Machine machine, int wanted, int tStates) throws Exception {
        Song song = ZxSongs.band(2, Patch.of(VoiceType.PERLIN));
        int rate = ZxProgram.Target.of(machine, 0x8000).streamRate(wanted);
        BitStream render = SongStream.of(song.withTiming(song.timing().withBitRate(rate)));
        Path tape = export(song, "song.tap", "--zx", machine.title(), "--player", "stream", "--bit-rate", wanted);

        List<PortWrite> writes = new Fuse(tape, machine).trace(1);

        assertThat((long) writes.size()).isEqualTo((render.length() + 7) / 8 * 8);
        assertThat(bits(writes)).isEqualTo(Songs.bits(render));
        assertThat(sortedGaps(writes)[writes.size() / 2]).isEqualTo(tStates);
        double seconds =
                (double) (writes.get(writes.size() - 1).time() - writes.get(0).time()) / machine.ula.clock();
        assertThat((writes.size() - 1) / seconds).isCloseTo(rate, withinPercentage(0.1));
    }

    /** Returns C-2 to C-6 in fourths for a second each, over other channels that make the loop longer but stay silent. */
    private static Song scale(Patch voice, int pulses, double tickRate) {
        List<String> rows = new ArrayList<>();
        scaleNotes().forEach(note -> rows.add(Notes.name(note) + " 00"));
        rows.add("OFF" + "|C-4 01".repeat(pulses) + (pulses > 0 ? "|C-4 02" : ""));
        return Song.of(
                        List.of(Instrument.of("", voice), Songs.SQUARE, Instrument.of("", COVN)),
                        List.of(Pattern.of(rows.toArray(String[]::new))))
                .withTiming(new Timing(96_000, tickRate, List.of((int) tickRate)));
    }

    private static IntStream scaleNotes() {
        return IntStream.of(24, 25, 31, 38, 45, 57, 64, 72);
    }

    private static void assertInTune(float[] sound, int rate) {
        double start = Sounds.onset(sound, rate);
        int[] notes = scaleNotes().toArray();
        for (int i = 0; i < notes.length; i++) {
            assertThat(Sounds.centsOff(sound, rate, start + i + 0.2, 0.6, Notes.frequency(notes[i])))
                    .as(Notes.name(notes[i]))
                    .isBetween(-10.0, 10.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"ZX48, 0, 50", "ZX128, 0, 50", "ZX48, 2, 50", "ZX128, 2, 50", "ZX48, 4, 250", "ZX128, 4, 250"})
    void notesAreInTune(Machine machine, int pulses, double tickRate) throws Exception {
        Fuse fuse = load(scale(Patch.of(VoiceType.PULSE), pulses, tickRate), machine);
        fuse.run(10);
        assertInTune(fuse.sound(), Fuse.SOUND_RATE);
    }

    @Test
    void ffmpegPlaysTheAyFileInTuneWithItsCreditsAndLength() throws Exception {
        Song song = scale(Patch.of(VoiceType.PULSE), 2, 50).withCredits(new Credits("Étude", "Nobody", "A scale"));
        Path ay = export(song, "song.ay");
        assertInTune(Sounds.decode(ay, 44_100), 44_100);
        assertThat(Tools.run("ffmpeg", "-i", ay).err())
                .containsPattern("song *: Etude")
                .containsPattern("author *: Nobody")
                .contains("00:00:09.0");
    }

    @Test
    void anAyFileWithNoLoopPlaysOnce() throws Exception {
        Path ay = export(Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 1), "song.ay");
        // Players stop at the stated length, so say that it is 4 seconds.
        byte[] file = Files.readAllBytes(ay);
        file[29] = (byte) 200;
        float[] sound = Sounds.decode(Files.write(ay, file), 44_100);
        int last = IntStream.range(1, sound.length)
                .filter(i -> Math.abs(sound[i] - sound[i - 1]) > 0.02)
                .max()
                .orElseThrow();
        assertThat(last / 44_100.0).isCloseTo(1, within(0.05));
    }

    static Stream<Arguments> timedSongs() {
        Song busy = ZxSongs.threeMinutes().withOrder(Order.of(0, 1, 2, 3));
        Pattern first = busy.patterns().get(1);
        Song tempos = busy.withPattern(
                1, first.withCell(3, 0, Cell.parse("... .. . F0FF")).withCell(40, 0, Cell.parse("... .. . F040")));
        Song fast = busy.withTiming(new Timing(96_000, 1000, List.of(70, 50)));
        Song dense =
                busy.withTiming(new Timing(96_000, 100, List.of(2))).withOrder(Order.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
        Song drums = busy.withInstrument(4, Instrument.of("", ZxSongs.sample(new Random(1), 2000, false)))
                .withInstrument(0, Instrument.of("", Patch.of(VoiceType.RING)))
                .withChannel(3, Channel.named("").withMix(Mix.REPLACE));
        return Stream.of(Machine.values())
                .flatMap(machine -> Stream.of(
                        Arguments.of(machine, Named.of("tempo changes", tempos)),
                        Arguments.of(machine, Named.of("1000 ticks a second", fast)),
                        Arguments.of(machine, Named.of("50 rows a second", dense)),
                        Arguments.of(machine, Named.of("ring and sampled drums", drums))));
    }

    @ParameterizedTest
    @MethodSource("timedSongs")
    void aSongLastsAsLongAsOnTheDesktop(Machine machine, Song song) throws Exception {
        double seconds = SongStream.of(song).seconds();
        double played = load(song, machine).secondsPlayed(seconds * 1.1);
        assertThat(played).isCloseTo(seconds, withinPercentage(0.5));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void velvetNoiseHasItsSpectrum(Machine machine) throws Exception {
        // B-5 is 988 Hz, so there are about 2,000 pulses a second. The last row only lengthens the loop.
        List<Instrument> instruments = Stream.of(VoiceType.COVN, VoiceType.CARN, VoiceType.CTRN, VoiceType.PULSE)
                .map(type -> Instrument.of("", Patch.of(type)))
                .toList();
        Song song = Song.of(
                        instruments,
                        List.of(Pattern.of("B-5 00", "", "B-5 01", "", "B-5 02", "", "OFF|C-4 03|C-4 03|C-4 03")))
                .withTiming(Timing.DEFAULT.withSpeed(List.of(250)));
        Fuse fuse = load(song, machine);
        fuse.run(32);
        float[] sound = fuse.sound();
        int rate = Fuse.SOUND_RATE;
        double start = Sounds.onset(sound, rate);
        double[] shelves = IntStream.range(0, 3)
                .mapToObj(i -> Sounds.spectrum(sound, (int) ((start + 10 * i + 0.5) * rate), 9 * rate, rate))
                .mapToDouble(spectrum -> Sounds.band(spectrum, 200, 300) - Sounds.band(spectrum, 1800, 2400))
                .toArray();
        assertThat(shelves[0]).as("COVN").isLessThan(-8);
        assertThat(shelves[1]).as("CARN").isBetween(-6.0, -3.0);
        assertThat(shelves[2]).as("CTRN").isBetween(-2.0, 2.0);
    }
}
