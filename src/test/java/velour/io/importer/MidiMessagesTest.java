package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.song.Song;

/** What each MIDI message does to the notes. Events are in hex, each after its time; 60 is a beat, or half a second. */
class MidiMessagesTest {
    private static byte[] file(String events) {
        return FlawedMidiTest.tracks(
                events.replace("GM_ON", "F005 7E7F0901 F7").replace("XG_ON", "F008 43104C00007E00 F7"));
    }

    private static Song song(String events) {
        return Imports.read(file(events)).song();
    }

    /** Each track lasts four beats. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a key never let go         | 4.0     | 00904564 8300B00A00
            all sound off              | 1.0     | 00B0407F 00904564 60B07800 8220B00A00
            and of a pedalled note     | 2.0     | 00B0407F 00904564 60804500 60B07800 8140B00A00
            all notes off              | 1.0     | 00904564 60B07B00 8220B00A00
            but the pedal holds on     | 2.0     | 00B04040 00904564 60B07B00 60B0403F 8140B00A00
            a change of mode           | 1.0     | 00904564 60B07F00 8220B00A00
            a reset lifts the pedal    | 2.0     | 00B0407F 00904564 60804500 60B07900 8140B00A00
            GM on                      | 1.0     | 00904564 60GM_ON 8220B00A00
            sostenuto from 64          | 2.0     | 00904564 00B04240 60804500 60B04200 8140B00A00
            a pedalled key again       | 2.0 4.0 | 00B0407F 00904564 60804500 60904564 8140804500
            poly mode                  | 4.0 4.0 | 00B07E01 00B07F00 00904564 60904864 8220B00A00
            GS mono                    | 1.0 4.0 | 00F00A 41104212401113 00 1CF7 00904564 60904864 8220B00A00
            XG mono                    | 1.0 4.0 | 00F008 43104C080005 00 F7 00904564 60904864 8220B00A00
            """)
    void aNoteEndsAtItsBeat(String what, String beats, String events) {
        assertThat(SoundedNote.in(song(events)).stream()
                        .map(note -> String.format(Locale.ROOT, "%.1f", 2 * note.end))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(beats);
    }

    /** The events come between two notes of one velocity. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            volume                      | 6  | 00B00728
            volume and expression       | 3  | 00B00728 00B00B40
            master volume               | 5  | 00F007 7F7F0401002A F7
            the faintest is still heard | 1  | 00B00701
            a reset restores expression | 6  | 00B00728 00B00B40 00B07900
            GM on restores all          | 15 | 00B00728 00B00B40 60GM_ON
            """)
    void aNoteHasItsVolume(String what, int volume, String events) {
        assertThat(SoundedNote.in(song("NOTE" + events + "NOTE")))
                .extracting(note -> Math.round(15 * note.levels.get(0)))
                .containsExactly(15L, (long) volume);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a small bend              | 69.5  | 00E00050 NOTE
            a bend past a semitone    | 67.75 | 00E00018 NOTE
            a range with cents        | 65.5  | 00B06500 006400 000603 002632 00E00000 NOTE
            tuning stepped up         | 70    | 00B06500 006402 006000 NOTE
            the RPN's low byte first  | 71    | 00B06402 006500 000642 NOTE
            another RPN               | 69    | 00B06501 006402 000642 NOTE
            a reset centres the wheel | 69    | 00E00000 00B07900 NOTE
            GS scale tuning           | 68.8  | 00F015 41104212401140 4040404040404040402C4040 00F7 NOTE
            GS part 11                | 70    | 00F00A 41104212401A16 41 00F7 009A4564 83008A4500
            GS part 9                 | 70    | 00F00A 41104212401916 41 00F7 00984564 8300884500
            XG master tune            | 69.3  | 00F00B 43104C000000 0005020C F7 NOTE
            a scale for channel 8     | 69.2  | 00F014 7E7F0808000100 404040404040404040544040 F7 00974564 8300874500
            a scale for channel 16    | 69.2  | 00F014 7E7F0808020000 404040404040404040544040 F7 009F4564 83008F4500
            and for no other          | 69    | 00F014 7E7F0808020000 404040404040404040544040 F7 NOTE
            a sysex after an escape   | 66    | 00F708 F07F7F0404003D F7 NOTE
            a bend after port select  | 69    | 00F501 NOTE / 00F502 00E07F7F
            port select counts from 1 | 71    | 00F502 00E07F7F / 00FF210101 NOTE
            """)
    void aNoteHasItsPitch(String what, double key, String events) {
        assertThat(SoundedNote.in(song(events)).get(0).pitches)
                .hasSize(96)
                .allSatisfy(pitch -> assertThat(pitch).isCloseTo(key, within(0.01)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a program                    | Flute | 00C049 00902664 60802600
            GM on restores the piano     | Piano | 00C049 60GM_ON 00902664 60802600
            and keeps channel 10's drums | Snare | 00GM_ON 00992664 60892600
            GM on ends other drums       | Piano | 00B00078 60GM_ON 00902664 60802600
            GM2's drum bank              | Snare | 00B00078 00C000 00902664 60802600
            XG's effect kits             | Snare | 00XG_ON 00B0007E 00C000 00902664 60802600
            an XG kit with no bank       | Snare | 00XG_ON 00C908 00992664 60892600
            """)
    void aNoteHasItsInstrument(String what, String name, String events) {
        assertThat(song(events).instruments().get(0).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00D040                          | 1 aftertouch message
            00B00140                        | 1 move of the modulation wheel
            00B0417F                        | 1 portamento setting
            00B00A00                        | 1 pan setting
            00B05B40                        | 1 other controller setting
            00B06500 006403 000601          | 1 value for parameters other than
            00F003 0102 F7                  | 1 system message.
            00F00A 41104212401119 40 00F7   | 1 system message.
            00F008 43104C08000B 40 F7       | 1 system message.
            00F00A 4110421240111D 40 00F7   | 1 system message that would layer
            00F008 43104C08000F 40 F7       | 1 system message that would layer
            """)
    void whatIsIgnoredIsReportedOnce(String events, String what) {
        assertThat(Imports.read(file(events + "NOTE")).report())
                .filteredOn(line -> line.startsWith("Ignored"))
                .singleElement()
                .asString()
                .startsWith("Ignored " + what);
    }
}
