package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.Tone;
import velour.io.importer.common.ImportSettings;
import velour.song.Instrument;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;

class BeepFxImportTest {
    /** A project of one effect. A block is its first nine numbers. */
    static byte[] project(String... blocks) {
        String numbers = Stream.of(blocks).map(block -> block + " 10 0 0\r\n").collect(Collectors.joining());
        return ("SoundEffectsProjectV2\r\n1\r\nDa\u00F1o~1\r\n" + blocks.length + "\r\n" + numbers + "0 0 0")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** What sounds until a time, in seconds: cycles or random bits a second, and a tone's duty. */
    private record Moment(double until, double hertz, double duty) {}

    /** Counts the T-states of BeepFX's loops, frame by frame. */
    private static List<Moment> frames(String... blocks) {
        List<Moment> frames = new ArrayList<>();
        double now = 0;
        for (String block : blocks) {
            int[] n = Stream.of(block.split(" ")).mapToInt(Integer::parseInt).toArray();
            for (int frame = 0; frame < n[1]; frame++) {
                int tone = Math.abs((short) (n[3] + frame * n[4]));
                int noise = Math.floorMod(n[5] + frame * n[6] - 1, 256) + 1;
                double bits = (double) n[2] / noise;
                double seconds = (n[0] == 1 ? 74 * n[2] + 20 * bits + 94 : 77 * n[2] + 169) / 3.5e6;
                double duty = n[0] == 0 ? Math.floorMod(n[7] + frame * n[8], 256) / 256.0 : 0;
                now += seconds;
                frames.add(
                        new Moment(now, (n[0] == 1 ? bits : duty == 0 ? 0 : n[2] * tone / 65_536.0) / seconds, duty));
            }
        }
        return frames;
    }

    private static List<Moment> ticks(Song song) {
        List<Moment> ticks = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song, 0); sequencer.next(); ) {
            Tone tone = sequencer.tone(0);
            double hertz = !tone.sounds() ? 0 : tone.frequency() * (tone.patch().type() == VoiceType.LFSR ? 16 : 1);
            ticks.add(new Moment((ticks.size() + 1) / sequencer.tickRate(), hertz, tone.sounds() ? tone.timbre() : 0));
        }
        return ticks;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            a steady tone,          1,   0 9 1000 2000 0 0 0 64 0
            steps,                  4,   0 4 1000 1000 400 0 0 128 0
            a pitch that wraps,     50,  0 50 200 1500 -60 0 0 128 0
            a duty that wraps,      20,  0 20 300 900 0 0 0 224 8
            noise that wraps,       2,   1 2 2000 0 0 8 128 0 0
            noise and a pause,      3,   1 1 1000 0 0 20 0 0 0; 2 1 1000 0 0 0 0 0 0; 1 1 1000 0 0 30 0 0 0
            unequal frames,         48,  1 8 200 0 0 20 3 0 0; 0 4 2000 900 200 0 0 128 0
            frames under a tick,    50,  0 100 20 500 2 0 0 128 0
            over a macro's length,  600, 0 600 100 300 30 0 0 128 0
            """)
    void followsThePlayersLoopsInFewTicks(String what, int mostTicks, String text) {
        String[] blocks = text.split("; ");
        List<Moment> frames = frames(blocks);
        Song song = Imports.read(project(blocks)).song();
        List<Moment> ticks = ticks(song);
        assertThat(song.channels()).hasSize(1);
        assertThat(ticks).hasSizeLessThanOrEqualTo(mostTicks);
        assertThat(SongStream.of(song).seconds())
                .isCloseTo(frames.get(frames.size() - 1).until(), withinPercentage(0.5));
        double start = 0;
        for (Moment frame : frames) {
            double middle = (start + frame.until()) / 2;
            Moment tick = ticks.stream()
                    .filter(each -> each.until() > middle)
                    .findFirst()
                    .orElseThrow();
            assertThat(tick.hertz()).as("%s at %s s", what, middle).isCloseTo(frame.hertz(), withinPercentage(1.1));
            assertThat(tick.duty()).isCloseTo(frame.hertz() == 0 ? 0 : frame.duty(), within(0.005));
            start = frame.until();
        }
    }

    @Test
    void aLongFrameHasThePitchOfTheRuleOfThumb() {
        Song song = Imports.read(project("0 1 5000 1000 0 0 0 128 0")).song();
        assertThat(ticks(song).get(0).hertz()).isCloseTo(694, within(1.0));
        assertThat(song.instruments().get(0).macros()).isEmpty();
        assertThat(song.credits().title()).isEqualTo("Da\u00F1o 1");
    }

    @Test
    void whatCannotBePlayedIsReported() {
        assertThat(Imports.report(project("3 0 0 0 0 0 0 0 0", "1 1 900 0 0 0 0 0 0", "0 9 2 900 5000 0 0 128 0")))
                .contains("Left out 1 sample block", "out of the range", "whole milliseconds");
        assertThat(SoundedNote.in(Imports.read(project()).song())).isEmpty();
    }

    @Test
    void aProjectSavedByATextEditorReadsTheSame() {
        byte[] plain = project("0 4 1000 1000 400 0 0 128 0");
        String text = "\uFEFF" + new String(plain, StandardCharsets.ISO_8859_1).replace("\r\n", "\n\n");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(Imports.read(text.getBytes(charset))).isEqualTo(Imports.read(plain));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 1 1 0 0 0 0 0 0         | , block 1: the type is 7; it must be from 0 to 3
            0 -4 1 0 0 0 0 0 0        | , block 1: the number of frames is -4
            0 1 1 2x0 0 0 0 0 0       | , block 1: the tone pitch is "2x0", not a whole number
            1 1 1 0 0 999 0 0 0       | , block 1: the noise pitch is 999
            0 1 1 0 0                 | , block 1 lacks the sample's third number
            2 60000 60000 0 0 0 0 0 0 | lasts 79203 seconds; the limit is 600
            """)
    void damageIsRefusedWithTheEffectAndTheNumber(String block, String message) {
        assertThatThrownBy(() -> Imports.read(project("2 1 1 0 0 0 0 0 0", block)))
                .hasMessageContainingAll("effect 0 (\"Da\u00F1o 1\")", message);
    }

    @Test
    void equalBlocksShareAnInstrumentAndAPatternHolds256() {
        String[] blocks = Collections.nCopies(128, "0 1 500 1000 0 0 0 128 0;1 1 500 0 0 9 0 0 0").stream()
                .flatMap(pair -> Stream.of(pair.split(";", -1)))
                .toArray(String[]::new);
        Imported imported = Imports.read(project(blocks));
        assertThat(imported.song().instruments()).extracting(Instrument::name).containsExactly("Tone 0", "Noise 1");
        assertThat(imported.report()).containsExactly("BeepFX effect 0 (\"Da\u00F1o 1\"): kept 256 blocks, 2811 ms.");
        assertThat(imported.song().patterns()).extracting(Pattern::length).containsExactly(256);
        blocks[0] = "0 600 100 300 30 0 0 128 0";
        assertThat(Imports.read(project(blocks)).song().patterns()).hasSize(2);
    }

    @Test
    void aSlowSlideOfTheDutyAloneIsFollowed() {
        assertThat(ticks(Imports.read(project("0 3 1000 1000 0 0 0 64 32")).song()))
                .extracting(tick -> Math.round(8 * tick.duty()))
                .containsExactly(2L, 3L, 4L);
    }

    @Test
    void framesRoundedToMillisecondsKeepTheirWholeLength() {
        String steep = "0 90 2 900 5000 0 0 128 0";
        Song song = Imports.read(project(steep, steep, steep)).song();
        assertThat(ticks(song)).hasSize(25);
        assertThat(SongStream.of(song).seconds()).isCloseTo(270 * 323 / 3.5e6, within(1e-4));
    }

    @Test
    void aProjectsEffectsAreItsPieces(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("fx.spj"), "SoundEffectsProjectV2 2 Coin 0 ~ 0");
        ImportFile project = ImportFile.open(file);
        assertThat(project.names()).containsExactly("Coin", "fx");
        assertThat(project.readAll(ImportSettings.DEFAULT))
                .extracting(piece -> piece.song().credits().title())
                .containsExactly("Coin", "");
        assertThatThrownBy(() -> project.read(2, ImportSettings.DEFAULT))
                .hasMessage(file + ": there is no piece 2; the file has pieces 0 to 1");
    }

    @Test
    void aRepeatedBlockPlaysItsOwnInstrumentAgain() {
        String noise = "1 1 500 0 0 9 0 0 0";
        assertThat(SoundedNote.in(Imports.read(project("0 1 500 1000 0 0 0 128 0", noise, noise))
                        .song()))
                .extracting(note -> note.patch.type())
                .containsExactly(VoiceType.PULSE, VoiceType.LFSR, VoiceType.LFSR);
    }
}
