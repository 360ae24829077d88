package velour.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import velour.engine.Sequencer;
import velour.engine.Timeline;
import velour.engine.Tone;
import velour.io.SongFile;
import velour.io.importer.allocation.ChannelMerger;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.RandomSongs;
import velour.zx.Machine;
import velour.zx.ZxSong;

class SpectrumFitTest {
    private static final Instrument PULSE =
            Instrument.of("Pulse", Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, 0.25));
    private static final Instrument KICK = PULSE.withMacro(MacroType.VOLUME, Macro.parse("15 12 9 0"))
            .withMacro(MacroType.ARPEGGIO, Macro.parse("0 -6 -12"));
    private static final Instrument HAT = Instrument.of(
                    "Hat", Patch.of(VoiceType.CTRN).with(VoiceParameters.PULSE_WIDTH, 70.0))
            .withMacro(MacroType.VOLUME, Macro.parse("12 6 0"));

    /** Returns a looping song of one pattern, whose instruments are a pulse, a kick and a hi-hat. */
    private static Song song(String... rows) {
        return Song.of(List.of(PULSE, KICK, HAT), List.of(Pattern.of(rows)))
                .withOrder(Order.of(0, 0).withLoop(0));
    }

    private static Song fit(Song song, int channels) {
        return SpectrumFit.fit(song, Machine.ZX48, OptionalInt.of(channels)).song();
    }

    /** Returns what sounds at each tick of two passes, whichever channel it is on. */
    private static List<List<String>> ticks(Song song) {
        List<List<String>> ticks = new ArrayList<>();
        for (Sequencer sequencer = new Sequencer(song, 1); sequencer.next(); ) {
            ticks.add(IntStream.range(0, sequencer.channels())
                    .mapToObj(sequencer::tone)
                    .filter(Tone::sounds)
                    .map(tone -> String.format(
                            Locale.ROOT,
                            "%d %.2f %.2f %.2f",
                            tone.instrument(),
                            tone.pitch(),
                            tone.level(),
                            tone.timbre()))
                    .sorted()
                    .toList());
        }
        return ticks;
    }

    private static Set<Long> pitches(Song song, int channel) {
        Set<Long> pitches = new TreeSet<>();
        for (Sequencer sequencer = new Sequencer(song, 0); sequencer.next(); ) {
            if (sequencer.tone(channel).sounds()) {
                pitches.add(Math.round(sequencer.tone(channel).pitch()));
            }
        }
        return pitches;
    }

    @Test
    void aSongThatFitsIsLeftAlone() {
        Song song = song("C-5 00 | C-3 00 | C-5 02", "E-5");
        FitResult fitted = SpectrumFit.fit(song, Machine.ZX128, OptionalInt.empty());
        assertThat(fitted.song()).isSameAs(song);
        assertThat(fitted.changed()).isFalse();
        assertThat(fitted.report()).singleElement().asString().contains("unchanged", "128K");
    }

    @Test
    void channelsThatTakeTurnsShareOneWithAllThatEachRemembered() {
        Song song = song(
                "C-5 00 9 1280",
                "D-5 .. . 0310",
                "OFF | E-4 00 C 0037 ED02",
                "... | ... .. . 0A01",
                "... | OFF .. . 0000 0A00 | G-3 00 F 0208 0448",
                "... | ... | ... .. . EC03 0F04",
                "F-5 .. . 0300",
                "OFF | A-4 .. C",
                "... | OFF .. . 0F06");
        Song one = fit(song, 1);
        assertThat(one.channels()).hasSize(1);
        assertThat(one.patterns()).hasSize(1);
        assertThat(ticks(one)).isEqualTo(ticks(song));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "canon",
                "greensleeves",
                "mountain-king",
                "night-shift",
                "pocket-money",
                "shelf-life",
                "velvet-morning"
            })
    void aDemoFitsAndKeepsItsLength(String name) throws IOException {
        Song song = SongFile.read(Path.of("songs", name + ".velour"));
        Song fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.empty()).song();
        ZxSong compiled = ZxSong.compile(fitted, Machine.ZX48);
        assertThat(compiled.sampleRate()).isGreaterThanOrEqualTo(13_000);
        assertThat(compiled.bytesFree()).isNotNegative();
        assertThat(Timeline.of(fitted, 2)).isEqualTo(Timeline.of(song, 2));
    }

    @Test
    void anySongKeepsItsLengthAndItsLoopOnFewerChannels() {
        for (int seed = 0; seed < 150; seed++) {
            Song song = RandomSongs.song(seed);
            Song merged =
                    new ChannelMerger(List.of(song)).gather(1 + seed % 4, true).song();
            assertThat(merged.channels().size()).isLessThanOrEqualTo(1 + seed % 4);
            assertThat(Timeline.of(merged, 3)).as("seed %d", seed).isEqualTo(Timeline.of(song, 3));
        }
    }

    @Test
    void aHeldChordBecomesAnArpeggioBetweenTheMelodyAndTheBass() {
        Song song =
                song("C-6 00 | E-4 00 8 | G-4 00 8 | B-4 00 8 | C-2 00", "D-6", "E-6 | ... | ... | ... | G-2", "F-6");
        Song three = fit(song, 3);
        assertThat(IntStream.range(0, 3).mapToObj(channel -> pitches(three, channel)))
                .containsExactly(pitches(song, 0), Set.of(52L, 55L, 59L), pitches(song, 4));
        assertThat(three.patternAt(0).cell(0, 1)).hasToString("E-4 00 8 0037");
        Song two = fit(song, 2);
        assertThat(List.of(pitches(two, 0), pitches(two, 1))).containsExactly(pitches(song, 0), pitches(song, 4));
    }

    @Test
    void drumsGatherOnOneChannelAndAKickThatMeetsAnotherTakesAGap() {
        Song song = song(
                "C-5 00 | C-3 01 | ... | ...",
                "OFF | C-3 01 | C-5 02",
                "E-5 | C-3 01 | C-5 02",
                "... | ... | ... | E-5 02");
        FitResult fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.of(2));
        assertThat(fitted.song().patternAt(0).rows().stream()
                        .map(row -> row.cell(0).instrument() + " " + row.cell(1).instrument()))
                .containsExactly("0 1", "1 2", "0 2", "-1 2");
        assertThat(String.join(" ", fitted.report()))
                .contains("kept 14 of 16 notes", "Dropped 2 notes: 2 of channel 2");
    }

    @Test
    void voicesThatTheSpectrumLacksAreSwappedAndThePatternsStay() {
        Song song = song("C-4 00 | C-5 02")
                .withInstrument(0, Instrument.of("Wave", Patch.of(VoiceType.PERLIN)))
                .withInstrument(2, HAT.withVoice(Patch.of(VoiceType.NOISE)));
        FitResult fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.empty());
        assertThat(fitted.song().patterns()).isEqualTo(song.patterns());
        assertThat(ZxSong.compile(fitted.song(), Machine.ZX48).warnings()).isEmpty();
        assertThat(String.join(" ", fitted.report()))
                .contains("from the perlin voice to pulse", "from the noise voice to");
    }

    @Test
    void recordingsTooLargeForMemoryBecomeNoise() {
        List<Instrument> recordings = new ArrayList<>();
        for (int seed = 0; seed < 16; seed++) {
            byte[] bits = new byte[SampleBits.MAX_LENGTH / 8];
            new Random(seed).nextBytes(bits);
            recordings.add(Instrument.of(
                    "Speech",
                    Patch.of(VoiceType.SAMPLE).with(VoiceParameters.BITS, SampleBits.of(bits, SampleBits.MAX_LENGTH))));
        }
        Song song = song(IntStream.range(0, 16)
                        .mapToObj(row -> "C-4 " + TextFormat.hex(row) + " F 0FFF")
                        .toArray(String[]::new))
                .withInstruments(recordings);
        FitResult fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.empty());
        assertThat(ZxSong.compile(fitted.song(), Machine.ZX48).bytesFree()).isNotNegative();
        assertThat(String.join(" ", fitted.report())).contains("from the sample voice to ctrn");
    }

    @Test
    void aNoteTooHighAndAPulseTooThinAreMended() {
        Instrument thin = PULSE.withVoice(PULSE.voice().with(VoiceParameters.DUTY, 0.001));
        Song song = song("B-9 00 | C-6 01 4", "C-4").withInstrument(1, thin);
        assertThat(ZxSong.compile(song, Machine.ZX48).warnings()).isNotEmpty();
        FitResult fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.empty());
        assertThat(ZxSong.compile(fitted.song(), Machine.ZX48).warnings()).isEmpty();
        assertThat(String.join(" ", fitted.report())).contains("Widened the pulses of 1 instrument");
    }

    @Test
    void aDenseBandPlaysAtAGoodRateWithItsMelodyAndBass() {
        String chord = "C-4 00 8 | E-4 00 8 | G-4 00 8 | A-3 00 8 | D-5 00 8 | F-3 00 8";
        Song song = song(
                "C-6 00 | C-2 00 | C-3 01 | C-5 02 | " + chord,
                "D-6 | ... | ... | C-5",
                "E-6 | G-2 | C-3 | ... | " + chord,
                "F-6 | ... | ... | C-5");
        Song fitted = SpectrumFit.fit(song, Machine.ZX48, OptionalInt.empty()).song();
        ZxSong compiled = ZxSong.compile(fitted, Machine.ZX48);
        assertThat(compiled.sampleRate()).isGreaterThanOrEqualTo(13_000);
        assertThat(compiled.warnings()).isEmpty();
        assertThat(fitted.channels().size()).isBetween(4, 8);
        assertThat(List.of(pitches(fitted, 0), pitches(fitted, 1))).containsExactly(pitches(song, 0), pitches(song, 1));
    }
}
