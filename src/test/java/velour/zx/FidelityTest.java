package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import velour.engine.SongStream;
import velour.song.Instrument;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.preview.LiveEngine;
import velour.zx.preview.RenderedStream;

/** How clean a tape's tones are in Fuse, and how its levels follow the desktop's. It prints the manual's figures. */
class FidelityTest {
    private static final int DESKTOP_RATE = 875_000;
    private static final List<String> NOTES = List.of("A-3", "A-4", "E-5", "A-5");

    @TempDir
    Path folder;

    private static Instrument pulse(double duty) {
        return Instrument.of("", Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, duty));
    }

    /** Returns Fuse's recording of a song, from its first sound on. */
    private float[] record(Song song, Machine machine) throws Exception {
        byte[] tape = ZxProgram.engine(song, -1, 0, ZxProgram.Target.of(machine, 0x8000))
                .tap();
        Fuse fuse = new Fuse(Files.write(folder.resolve("song.tap"), tape), machine);
        fuse.run(SongStream.of(song).seconds() + 2);
        float[] sound = fuse.sound();
        int start = (int) (Sounds.onset(sound, Fuse.SOUND_RATE) * Fuse.SOUND_RATE);
        return Arrays.copyOfRange(sound, start, sound.length);
    }

    private static void print(String what, Machine machine, double... decibels) {
        StringBuilder line = new StringBuilder(machine.title() + ", " + what + ":");
        for (double value : decibels) {
            line.append(String.format(Locale.ROOT, " %.1f", value));
        }
        System.out.println(line);
    }

    private static double[] purities(float[] sound) {
        return IntStream.range(0, NOTES.size())
                .mapToDouble(
                        i -> SoundMeter.of(sound, 5 * i + 0.3, 4.4).purity(Notes.frequency(Notes.parse(NOTES.get(i)))))
                .toArray();
    }

    /** Returns each note for five seconds with some cells beside it, in a song of three pulse channels and a covn. */
    private static Song heldNotes(String beside) {
        Stream<String> rows = NOTES.stream().map(note -> note + " 00 F|" + beside);
        return Song.of(
                        List.of(pulse(0.125), Instrument.of("", Patch.of(VoiceType.COVN)), pulse(0)),
                        List.of(Pattern.of(Stream.concat(rows, Stream.of("OFF|C-4 00|C-4 00|C-4 01"))
                                .toArray(String[]::new))))
                .withTiming(Timing.DEFAULT.withSpeed(List.of(250)));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void aNoteAloneIsCleanAndBothPreviewsSayHowClean(Machine machine) throws Exception {
        assertPurity(heldNotes(""), machine, "alone", 25);
    }

    /** The other channels play pins of 7 µs, which take the processor's time and add next to nothing to the sound. */
    @ParameterizedTest
    @EnumSource(Machine.class)
    void aNoteBesideTwoOthersIsRougherAndBothPreviewsSaySo(Machine machine) throws Exception {
        assertPurity(heldNotes("C-3 02|E-3 02"), machine, "beside two notes", 11);
    }

    private void assertPurity(Song song, Machine machine, String how, double least) throws Exception {
        ZxSong compiled = ZxSong.compile(song, machine);
        double[] fuse = purities(record(song, machine));
        double[] preview = purities(Sounds.samples(compiled.stream(0, -1)));
        double[] live = purities(Sounds.samples(RenderedStream.of(song, (LiveEngine.Maker) compiled.sound(), 0, -1)));
        print("purity " + how + " in Fuse", machine, fuse);
        print("purity " + how + " in the preview", machine, preview);
        print("purity " + how + " in the editor", machine, live);
        assertThat(Arrays.stream(fuse).average().orElseThrow()).isGreaterThan(least);
        assertThat(preview).containsExactly(fuse, within(1.0));
        assertThat(live).containsExactly(fuse, within(1.0));
    }

    /** Returns how much louder each row is on the tape than on the desktop, beside the square wave that opens it. */
    private double[] levelErrors(List<Instrument> instruments, List<String> cells, Machine machine) throws Exception {
        List<String> rows = new ArrayList<>(List.of("A-4 00 F"));
        rows.addAll(cells);
        rows.add("OFF|C-4 00|C-4 00|C-4 00");
        Song song = Song.of(instruments, List.of(Pattern.of(rows.toArray(String[]::new))))
                .withTiming(new Timing(DESKTOP_RATE, 50, List.of(30)));
        float[] tape = record(song, machine);
        float[] desktop = Sounds.samples(SongStream.of(song));
        double[] errors = IntStream.rangeClosed(0, cells.size())
                .mapToDouble(row -> SoundMeter.of(tape, 0.6 * row + 0.1, 0.4).level()
                        - SoundMeter.of(desktop, 0.6 * row + 0.1, 0.4).level())
                .toArray();
        return IntStream.range(1, errors.length)
                .mapToDouble(row -> errors[row] - errors[0])
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void aThinPulseFollowsTheVolumeColumn(Machine machine) throws Exception {
        List<String> cells = NOTES.stream()
                .flatMap(note ->
                        IntStream.rangeClosed(1, 15).mapToObj(volume -> note + " 01 " + Integer.toHexString(volume)))
                .toList();
        double[] errors = levelErrors(List.of(Songs.SQUARE, pulse(0.1)), cells, machine);
        DoubleSummaryStatistics range = Arrays.stream(errors).summaryStatistics();
        print("duty 0.1 at every volume, least and most over the desktop", machine, range.getMin(), range.getMax());
        assertThat(errors).containsExactly(new double[errors.length], within(3.0));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void everyNoiseIsAsLoudAsOnTheDesktop(Machine machine) throws Exception {
        List<Instrument> instruments = new ArrayList<>(List.of(Songs.SQUARE));
        List<String> cells = new ArrayList<>();
        List<String> notes = List.of("A-3 %s F", "A-4 %s F", "C-6 %s F", "C-7 %s F", "B-7 %s F", "B-7 %s 6");
        for (Patch voice : ZxVoicesTest.NOISES) {
            notes.forEach(note -> cells.add(String.format(Locale.ROOT, note, TextFormat.hex(instruments.size()))));
            instruments.add(Instrument.of("", voice));
        }
        double[] errors = levelErrors(instruments, cells, machine);
        for (int i = 0; i < ZxVoicesTest.NOISES.size(); i++) {
            double[] voice = Arrays.copyOfRange(errors, i * notes.size(), (i + 1) * notes.size());
            print(ZxVoicesTest.NOISES.get(i) + " over the desktop", machine, voice);
        }
        assertThat(errors).containsExactly(new double[errors.length], within(3.0));
    }
}
