package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.Place;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.Tone;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Song;
import velour.testing.Tools;

/** Judges imported modules by what libopenmpt plays. */
class OpenMptTest {
    private static final int RATE = 48_000;
    /** Frames at the start of a tick in which libopenmpt fades from the tick before. */
    private static final int RAMP = 100;

    private static final Path CIRCUS = Path.of("/usr/share/games/circuslinux/data/music");

    @TempDir
    Path folder;

    private float[] play(byte[] module, int rate) throws Exception {
        Tools.require("openmpt123");
        Path raw = folder.resolve("sound.raw");
        Tools.Result result = Tools.run(
                "openmpt123",
                "--batch",
                "--quiet",
                "--force",
                "--subsong",
                0,
                "--channels",
                1,
                "--float",
                "--samplerate",
                rate,
                "-o",
                raw,
                Files.write(folder.resolve("module"), module));
        assertThat(result.status()).as(result.err()).isZero();
        byte[] bytes = Files.readAllBytes(raw);
        float[] sound = new float[bytes.length / 4 - rate / 10]; // it adds a fade of a tenth of a second
        ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer().get(sound);
        return sound;
    }

    /** One channel of a sine, with every effect that moves its pitch, its volume or the song's place. */
    private static ModuleFile randomModule(Random random, boolean xm) {
        List<String> effects = new ArrayList<>(List.of(
                "103", "100", "204", "200", "306", "318", "300", "300", "502", "A02", "A20", "A00", "C18", "C40", "E13",
                "E24", "EA6", "EB6", "EC3", "ED2"));
        if (xm) {
            effects.addAll(List.of("E10", "EB0", "X1C", "K02", "G30", "G40"));
        }
        List<String> flowEffects = List.of("F04", "F07", "F96", "F78", "D04", "EE1", "E60", "E61", "B03");
        ModuleFile module = new ModuleFile(xm ? 2 : 4).sine(0).order(0, 1, 2, 1);
        for (int pattern = 0; pattern < 3; pattern++) {
            String[] rows = new String[20];
            for (int row = 0; row < rows.length; row++) {
                String note = pattern + row == 0 || random.nextInt(4) == 0
                        ? Notes.name(52 + random.nextInt(16)) + " 01"
                        : "... ..";
                String volume = xm && pattern + row > 0 && random.nextInt(6) == 0
                        ? List.of("30", "62", "72", "84", "94").get(random.nextInt(5))
                        : "..";
                String effect =
                        pattern + row > 0 && random.nextBoolean() ? effects.get(random.nextInt(effects.size())) : "...";
                String flow = row == rows.length - 1
                        ? "D00"
                        : random.nextInt(12) == 0 ? flowEffects.get(random.nextInt(flowEffects.size())) : "";
                rows[row] = note + " " + volume + " " + effect + "|"
                        + (flow.equals("EE1") && !effect.equals("...") ? "" : flow);
            }
            module.pattern(rows);
        }
        return module;
    }

    @ParameterizedTest
    @ValueSource(strings = {"mod", "amiga xm", "linear xm"})
    void effectsLeaveThePitchAndTheVolumeWhereLibopenmptDoes(String kind) throws Exception {
        int compared = 0;
        for (int seed = 0; seed < 8; seed++) {
            ModuleFile built = randomModule(new Random(seed), !kind.equals("mod"));
            byte[] module = kind.equals("mod") ? built.mod() : built.xm(kind.startsWith("linear"));
            float[] sound = play(module, RATE);
            Song song = Imports.read(module).song();
            assertThat(SongStream.of(song).seconds())
                    .as("seed %d", seed)
                    .isCloseTo((double) sound.length / RATE, withinPercentage(0.5));
            double full = peak(sound, RAMP, 700);
            int frame = 0;
            for (Sequencer sequencer = new Sequencer(song, 0);
                    sequencer.next();
                    frame += (int) (RATE / sequencer.tickRate() + 1e-6)) {
                // On a row with no new effect, both have come to rest where the effects before it left them.
                if (sequencer.tick() == 2 && isAtRest(song, sequencer) && frame + 700 < sound.length) {
                    Tone tone = sequencer.tone(0);
                    String place =
                            kind + ", seed " + seed + ", position " + sequencer.position() + ", row " + sequencer.row();
                    double level = peak(sound, frame + RAMP, frame + 700) / full;
                    assertThat(tone.level()).as(place).isCloseTo(level, within(0.09));
                    if (level > 0.1) {
                        assertThat(tone.pitch())
                                .as(place)
                                .isCloseTo(pitch(sound, frame + RAMP, frame + 700), within(0.2));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(120);
    }

    /** Tells whether the song's level and pitch are the same at the start of a row as two ticks on. */
    private static boolean isAtRest(Song song, Sequencer later) {
        Sequencer start = Sequencer.at(song, new Place(later.position(), later.row()), 0);
        start.next();
        return start.tone(0).level() == later.tone(0).level()
                && start.tone(0).pitch() == later.tone(0).pitch()
                && song.patternAt(later.position()).cell(later.row(), 0).effects().stream()
                        .noneMatch(effect -> effect.type() == EffectType.DELAY);
    }

    private static double peak(float[] sound, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> Math.abs(sound[i]))
                .max()
                .orElseThrow();
    }

    /** Measures a sine by its crossings of zero. */
    private static double pitch(float[] sound, int from, int to) {
        double[] crossings = IntStream.range(from, to)
                .filter(i -> sound[i] < 0 && sound[i + 1] >= 0)
                .mapToDouble(i -> i + sound[i] / (double) (sound[i] - sound[i + 1]))
                .toArray();
        double hertz = RATE * (crossings.length - 1) / (crossings[crossings.length - 1] - crossings[0]);
        return Notes.A4 + 12 * Math.log(hertz / 440) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({"finally, 12", "hiscore, 6", "hiscreen, 1", "kaupunki, 9", "klovninarki, 24"})
    void aRealModuleHasItsLengthAndItsPatterns(String name, int patterns) throws Exception {
        Tools.requireThat(Files.isDirectory(CIRCUS), "circuslinux-data is not installed");
        byte[] module = Files.readAllBytes(CIRCUS.resolve(name + ".mod"));
        Song song = Imports.read(module).song();
        assertThat(SongStream.of(song).seconds()).isCloseTo(play(module, 8000).length / 8000.0, withinPercentage(0.5));
        assertThat(song.patterns()).hasSize(patterns);
    }
}
