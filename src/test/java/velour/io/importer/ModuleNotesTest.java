package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static velour.io.importer.ModuleFile.frames;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Instrument;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** What a module's samples do to its notes: their tuning, length, envelope and loudness. */
class ModuleNotesTest {
    private static double[] sine(int count) {
        return frames(count, i -> Math.sin(i * Math.PI / 16));
    }

    private static List<SoundedNote> notes(ModuleFile module) {
        return SoundedNote.in(Imports.read(module.xm(true)).song());
    }

    @Test
    void aTunedSampleGlidesToItsOwnNoteAndSlidesByItsOwnPeriod() {
        assertThat(notes(new ModuleFile(1).sample(sine(32), true, 12).pattern("C-4 01", "G-4 .. .. 3FF", ""))
                        .get(0)
                        .pitches)
                .startsWith(72.0)
                .endsWith(79.0);
        // The period goes from 214 to 134.
        byte[] amiga = new ModuleFile(1)
                .sample(sine(32), true, 12)
                .pattern("C-4 01 .. 110", "")
                .xm(false);
        assertThat(SoundedNote.in(Imports.read(amiga).song()).get(0).pitches.get(6))
                .isCloseTo(80.1, within(0.1));
    }

    /** The sample lasts 6 seconds at C-4, which is longer than a macro. A row is 0.62 seconds. */
    @ParameterizedTest
    @CsvSource({"C-4 01, 6.2", "C-3 01, 12.4"})
    void aLongSampleEndsInTheRowAfterItRunsOut(String cell, double seconds) {
        ModuleFile module = new ModuleFile(1)
                .sample(sine(6 * 8363), false, 0)
                .pattern((cell + " .. F1F" + ";".repeat(24)).split(";", -1));
        assertThat(notes(module))
                .singleElement()
                .satisfies(note -> assertThat(note.end).isCloseTo(seconds, within(0.01)));
    }

    @Test
    void anInstrumentNumberAloneRestartsTheEnvelope() {
        ModuleFile module = new ModuleFile(1).sine(0, 0, 64, 3, 16).pattern("C-4 01", "... 01");
        assertThat(notes(module)).hasSize(2).allMatch(note -> note.levels.get(0) == 1);
    }

    @Test
    void aNoteWithNoNumberSoundsUntilTheInstrumentHasFadedOut() {
        ModuleFile module =
                new ModuleFile(1).sine(2048, 0, 64, 1, 64).pattern("C-4 01", "===", "D-4", "", "E-4", "F-4 01");
        assertThat(notes(module)).extracting(SoundedNote::key).containsExactly(60, 62, 65);
    }

    @Test
    void aVolumeSlideMovesOnEveryTick() {
        assertThat(notes(new ModuleFile(1).sine(0).pattern("C-4 01 .. A05", "A50"))
                        .get(0)
                        .levels)
                .extracting(level -> Math.round(15 * level))
                .containsExactly(15L, 14L, 13L, 12L, 11L, 10L, 9L, 10L, 11L, 12L, 13L, 14L);
    }

    @Test
    void aLateKeyOffStopsTheNoteLate() {
        assertThat(notes(new ModuleFile(1).sine(0).pattern("C-4 01", "=== .. .. ED3"))
                        .get(0)
                        .pitches)
                .hasSize(9);
    }

    @Test
    void aPulseHasItsSamplesDutyAndAQuieterOneIsNarrower() {
        ModuleFile module = new ModuleFile(1)
                .sample(frames(32, i -> i < 24 ? 1 : -1), true, 0)
                .sample(frames(32, i -> i < 8 ? 0.25 : -0.25), true, 0)
                .pattern("C-4 01", "C-4 02");
        assertThat(notes(module))
                .extracting(note -> note.patch.get(VoiceParameters.DUTY))
                .containsExactly(0.25, 0.125);
    }

    @Test
    void aPluckedBassIsAToneAndAHissThatLastsIsNoise() {
        Random random = new Random(1);
        ModuleFile module = new ModuleFile(1)
                .sample(frames(3000, i -> Math.sin(i * Math.PI / 32) * Math.exp(-i / 900.0)), false, 0)
                .sample(frames(4000, i -> random.nextDouble(-1, 1)), true, 0)
                .pattern("C-4 01", "C-4 02");
        assertThat(notes(module).get(0).pitches).allMatch(pitch -> Math.abs(pitch - 48) < 0.1);
        assertThat(Imports.read(module.xm(true)).song().instruments())
                .extracting(Instrument::voice)
                .extracting(voice -> voice.type())
                .containsExactly(VoiceType.PULSE, VoiceType.COVN);
    }

    @Test
    void whatACellCannotHoldIsReported() {
        ModuleFile module = new ModuleFile(1).sample(sine(32), true, 48).sine(0, 0, 64, 1, 64);
        assertThat(Imports.report(module.pattern("C-7 01", "C-4 01 .. 48F", "C-4 02 .. K02", "C-4 01")
                        .xm(true)))
                .contains("Held 1 note at the end", "Narrowed the vibrato of 1 row", "Ignored 1 key-off");
    }

    @Test
    void whatIsIgnoredIsNamed() {
        assertThat(Imports.report(new ModuleFile(1)
                        .sine(0)
                        .pattern("C-4 01 .. 880", "F00", "E51")
                        .xm(true)))
                .contains("Ignored 1 pan effect", "Ignored 1 F00 effect", "Ignored 1 E5 effect");
    }
}
