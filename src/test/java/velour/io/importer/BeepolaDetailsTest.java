package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Place;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.song.Channel;
import velour.song.Order;
import velour.song.Oscillator;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** Beepola's drums, Phaser instruments and odd layouts, and what the report says of them. */
class BeepolaDetailsTest {
    private static Song song(Bbsong file) {
        return Imports.read(file.file()).song();
    }

    private static Patch phaser(int multiple, int detune, int phase) {
        Bbsong file = new Bbsong("P1S").pattern(14, "..", "27").phasers(multiple, detune, phase);
        return SoundedNote.in(song(file)).get(0).patch;
    }

    @Test
    void equalPhaserOscillatorsAreAPulseAsWideAsTheirGap() {
        assertThat(List.of(phaser(0, 0, 64), phaser(0, 0, 224)))
                .extracting(patch -> patch.get(VoiceParameters.DUTY))
                .containsExactly(0.25, 0.125);
    }

    /** 600 steps are 219.5 Hz, and the note is 440 Hz. */
    @ParameterizedTest
    @CsvSource({"600, 2.499", "-600, 1.501", "0, 2"})
    void aWideDetuneIsARatio(int detune, double ratio) {
        Patch ring = phaser(1, detune, 0);
        assertThat(ring.get(VoiceParameters.OSCILLATORS).list())
                .extracting(Oscillator::ratio)
                .containsExactly(1.0, ratio);
        assertThat(ring.get(VoiceParameters.DETUNE)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"P1S, 81 82 86 87 89 8A, 50 54 70 84 96 50", "SFX, 81 82 83 84, 84 90 96 60"})
    void eachDrumHasItsPitch(String engine, String drums, String keys) {
        String empty = drums.replaceAll("\\w", ".");
        Song song = song(new Bbsong(engine).pattern(10, empty, empty, drums).phasers());
        assertThat(SoundedNote.keys(song)).map(String::valueOf).containsExactly(keys.split(" ", -1));
    }

    @Test
    void emptyPatternsLeaveTheOrderAndTheLoopKeepsItsPattern() {
        Bbsong file = new Bbsong("SFX")
                .pattern(10, "10")
                .pattern(10, "")
                .pattern(10, "12")
                .pattern(10, "..");
        Song song = song(file.layout(2, 0, 1, 2));
        assertThat(song.order()).isEqualTo(new Order(List.of(0, 1), 1));
        assertThat(song.patterns()).extracting(Pattern::name).containsExactly("Pattern 0", "Pattern 2");
        assertThat(song(file.layout(2, 0, 2, 1)).order().loop()).isZero();
        assertThatThrownBy(() -> song(file.layout(0, 1))).hasMessageContaining("layout is empty");
        assertThatThrownBy(() -> song(file.layout(0, 4))).hasMessageContaining("only 4 patterns");
    }

    @Test
    void theTickRateIsTheSlowestThatSuitsEveryTempo() {
        Bbsong file = new Bbsong("TMB").pattern(20, "10").pattern(19, "10");
        assertThat(song(file).timing().speed()).containsExactly(2);
        Song both = song(file.layout(0, 0, 1));
        assertThat(both.timing().speed()).containsExactly(3);
        assertThat(SongStream.of(both).seconds()).isCloseTo(14 * 0.00689, within(0.0001));
    }

    @Test
    void theChannelsHaveTheirEnginesNames() {
        assertThat(Imports.read(Bbsong.full("P1S")).song().channels())
                .extracting(Channel::name)
                .containsExactly("Square", "Phaser", "Drums");
        assertThat(Imports.read(Bbsong.full("TRI")).song().channels())
                .extracting(Channel::name)
                .containsExactly("Tone 1", "Tone 2", "Tone 3", "Drums");
    }

    @Test
    void theReportCountsWhatIsKeptAndWhatIsNot() {
        assertThat(Imports.report(Bbsong.full("P1S")))
                .startsWith("Beepola song for Phaser1 (\"P1S\"): kept 13 notes and 6 drums.")
                .doesNotContain("Dropped", "Raised", "Played", "Moved", "does not play");
        assertThat(Imports.report(new Bbsong("SVG")
                        .pattern(9, "64 10", ".. ..", "05 ..", "01 ..")
                        .file()))
                .contains(
                        "Raised the notes 12 semitones", "Moved 1 note down", "Dropped 1 drum code", "Dropped 1 value");
        assertThat(Imports.report(new Bbsong("P1S")
                        .pattern(9, "..", "10", "00", "..", "01")
                        .phasers(1, 0, 0)
                        .file()))
                .contains("Played 1 note with Phaser 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0001        | 0002        | version "0002" of Beepola's format
            :P1INSTR    | :LAYOUT     | found ":LAYOUT" where a new chunk should start
            LoopStart=1 | LoopStart=x | LoopStart is "x", not a number
            LoopStart=1 | Loop=1      | found "Loop=1" where LoopStart should be
            """)
    void damageIsNamed(String good, String bad, String message) {
        String text = new String(Bbsong.full("P1S"), StandardCharsets.ISO_8859_1).replace(good, bad);
        assertThatThrownBy(() -> Imports.read(text.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining(message);
    }

    @Test
    void theLongestPatternAndOrderAreRead() {
        Song song = song(new Bbsong("TMB")
                .pattern(20, "10")
                .pattern(20, "10 ".repeat(255) + "10")
                .layout(0, new int[256]));
        assertThat(song.order().length()).isEqualTo(256);
        assertThat(song.patterns()).extracting(Pattern::length).containsExactly(1, 256);
    }

    @Test
    void eachNoteKeepsItsInstrumentAfterADrum() {
        Bbsong file = new Bbsong("P1S")
                .pattern(14, ".. 10 ..", ".. .. 10", "87 00 00")
                .phasers(1, 5, 0);
        assertThat(SoundedNote.in(song(file)))
                .extracting(note -> note.patch.type())
                .containsExactly(VoiceType.CTRN, VoiceType.PULSE, VoiceType.RING);
    }

    @Test
    void aSoloIsAtFullVolumeWithNoDrumChannelOrNeedlessEffects() {
        Song song = song(new Bbsong("TMB").pattern(11, ".. 10 .. .."));
        assertThat(song.patternAt(0).rows())
                .isEqualTo(Pattern.of("OFF | OFF", "F-3 00 F", "OFF", "").rows());
        assertThat(song(new Bbsong("SFX").pattern(11, "10")).channels()).hasSize(2);
    }

    @Test
    void theSecondChannelIsDetunedFromItsFirstNote() {
        assertThat(SoundedNote.in(song(new Bbsong("TMB").pattern(11, "10 .. ..", ".. .. 10"))))
                .extracting(note -> Math.round(100 * note.pitches.get(0)))
                .containsExactly(5300L, 5308L);
    }

    @Test
    void theThinnestAndTheSquareSkewAreKeptEvenBeforeTheFirstNote() {
        Song song = song(new Bbsong("TRI")
                .pattern(19, ".. 10 10", ".. .. ..", "81 00 00")
                .extension("08 00 01", ".. .. .."));
        Sequencer thin = Sequencer.at(song, new Place(0, 1), 0);
        Sequencer square = Sequencer.at(song, new Place(0, 2), 0);
        assertThat(List.of(thin, square))
                .allMatch(Sequencer::next)
                .extracting(sequencer -> Math.round(16 * sequencer.tone(0).timbre()))
                .containsExactly(1L, 8L);
    }
}
