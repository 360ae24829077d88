package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static velour.io.importer.Smf.BEAT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import velour.engine.Collisions;
import velour.engine.SongStream;
import velour.io.importer.common.ImportSettings;
import velour.song.Channel;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.Rounds;

class MidiImportTest {
    private static Imported read(byte[] file, int channels) {
        return Imports.read(file, ImportSettings.DEFAULT.withChannels(channels));
    }

    private static Song song(Smf track) {
        return read(track.file(), 6).song();
    }

    @Test
    void freePlayingThroughTempoChangesKeepsPitchTimeAndLength() {
        for (int seed = 0; seed < Rounds.of(25); seed++) {
            Random random = new Random(seed);
            Smf track = new Smf();
            Map<Integer, Double> starts = new HashMap<>();
            double seconds = 0;
            double bpm = 0;
            int tick = 0;
            for (int key = 30; key < 100; key++) {
                if (key == 30 || random.nextInt(6) == 0) {
                    bpm = 30 + (random.nextDouble() * 270);
                    track.tempo(tick, bpm);
                }
                int step = 1 + random.nextInt(BEAT);
                track.note(random.nextInt(4), key, tick, step);
                starts.put(key, seconds);
                tick += step;
                seconds += 60 / bpm * step / BEAT;
            }
            Song song = read(track.file(), 16).song();
            assertThat(SoundedNote.keys(song)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(starts.keySet());
            for (SoundedNote note : SoundedNote.in(song)) {
                assertThat(note.start)
                        .as("seed %d, key %d", seed, note.key())
                        .isCloseTo(
                                starts.get(note.key()), within(1 / song.timing().tickRate()));
            }
            assertThat(SongStream.of(song).seconds()).isCloseTo(seconds, within(seconds / 200));
        }
    }

    @Test
    void rowsFollowTheMusicUnlessTheyAreGiven() {
        Smf triplets = new Smf().run(0, BEAT / 3, 60, 62, 64, 65, 67, 69);
        assertThat(read(triplets.file(), 6).report().get(0)).endsWith("3 rows a beat.");
        Song forced = Imports.read(triplets.file(), ImportSettings.DEFAULT.withRowsPerBeat(4))
                .song();
        assertThat(forced.timing().tickRate()).isEqualTo(48);
        assertThat(forced.patternAt(0).cell(1, 0)).hasToString("D-4 00 F ED02");
    }

    @Test
    void patternsAreWholeBarsAndEqualOnesAreShared() {
        Smf waltz = new Smf().raw(0, 0xFF, 0x58, 4, 3, 2, 24, 8);
        Song song = song(
                waltz.run(0, BEAT, IntStream.range(0, 40).map(i -> 60 + (i % 3)).toArray()));
        assertThat(song.order().patterns()).containsExactly(0, 0, 0, 1);
        assertThat(song.patterns()).extracting(Pattern::length).containsExactly(48, 24);
        assertThat(SongStream.of(song).seconds()).isEqualTo(20);
    }

    @Test
    void longMusicGetsLongerPatterns() {
        Song song = song(new Smf().note(0, 60, 0, BEAT).note(0, 62, 6000 * BEAT, BEAT));
        assertThat(song.patternAt(0).length()).isEqualTo(128);
        assertThat(SoundedNote.in(song).get(1).start).isCloseTo(3000, within(0.01));
    }

    @Test
    void notesEndWhenTheyShould() {
        Smf track = new Smf().note(0, 60, 0, 8).note(0, 62, BEAT, 36).note(0, 64, 2 * BEAT, BEAT);
        List<SoundedNote> notes = SoundedNote.in(song(track.note(0, 65, 4 * BEAT, BEAT)));
        assertThat(notes).extracting(note -> note.pitches.size()).containsExactly(2, 9, 24, 24);
    }

    @Test
    void thePedalHoldsNotesOnChannelsOfTheirOwn() {
        Smf track = new Smf().raw(0, 0xB0, 64, 127).run(0, BEAT, 60, 64, 67).raw(4 * BEAT, 0xB0, 64, 0);
        assertThat(SoundedNote.in(song(track.raw(6 * BEAT, 0xB0, 10, 0))))
                .hasSize(3)
                .allSatisfy(note -> assertThat(note.end).isCloseTo(2, within(0.01)));
        assertThat(SoundedNote.keys(read(track.file(), 1).song())).containsExactly(60, 64, 67);
    }

    @Test
    void velocityAndControllersSetTheVolume() {
        Smf track = new Smf().note(0, 60, 0, BEAT, 120).note(0, 60, BEAT, 2 * BEAT, 80);
        Pattern pattern = song(track.raw(2 * BEAT, 0xB0, 11, 64)).patternAt(0);
        assertThat(IntStream.of(0, 4, 8).map(row -> pattern.cell(row, 0).volume()))
                .containsExactly(15, 10, 5);
    }

    @Test
    void bendsFollowTheirRangeAndEndWithTheNote() {
        Smf track = new Smf().raw(0, 0xB0, 101, 0).raw(0, 0xB0, 100, 0).raw(0, 0xB0, 6, 12);
        track.raw(BEAT / 2, 0xE0, 0, 0x60).raw(2 * BEAT, 0xE0, 0, 0x40).run(0, 2 * BEAT, 60, 50);
        List<SoundedNote> notes = SoundedNote.in(song(track));
        assertThat(notes.get(0).pitches.get(0)).isEqualTo(60);
        assertThat(notes.get(0).pitches.get(47)).isCloseTo(66, within(0.2));
        assertThat(notes.get(1).pitches).containsOnly(50.0);
    }

    @Test
    void melodyAndBassOutliveTheInnerVoices() {
        Smf piano = new Smf().run(0, BEAT, 72, 74, 76, 77).run(0, 2 * BEAT, 36, 41);
        Imported imported =
                read(piano.run(0, BEAT, 60, 60, 60, 60).run(0, 4 * BEAT, 55).file(), 2);
        assertThat(SoundedNote.keys(imported.song())).containsExactly(72, 36, 74, 76, 41, 77);
        assertThat(imported.report().get(0)).contains("kept 6 of 11 notes");
        assertThat(imported.report())
                .anyMatch(line -> line.startsWith("Dropped 5 notes") && line.contains("5 of Piano"));
    }

    @Test
    void partsKeepTheirChannelsAndNames() {
        Song song = read(Smf.band(), 16).song();
        assertThat(song.credits().title()).isEqualTo("Band");
        assertThat(song.channels())
                .extracting(Channel::name)
                .containsExactly("Tune", "Strings", "Strings 2", "Strings 3", "Finger bass", "Drums", "Drums 2");
        assertThat(SoundedNote.in(song)).filteredOn(note -> note.channel == 0).hasSize(32);
        assertThat(read(Smf.band(), 3).song().channels())
                .extracting(Channel::name)
                .containsExactly("Tune", "Finger bass", "Drums");
    }

    @Test
    void kicksArePulsesThatFallAndTheRestOfTheKitIsNoise() {
        List<SoundedNote> drums = SoundedNote.in(song(new Smf().run(9, 2 * BEAT, 36, 38, 42, 49)));
        assertThat(drums)
                .extracting(drum -> drum.patch.type())
                .containsExactly(VoiceType.PULSE, VoiceType.COVN, VoiceType.COVN, VoiceType.COVN);
        assertThat(drums.get(0).pitches.get(2)).isLessThan(drums.get(0).key() - 12);
        assertThat(drums).allSatisfy(drum -> assertThat(drum.end - drum.start).isBetween(0.02, 0.7));
    }

    @Test
    void unisonsAndOctavesDoNotCancel() {
        assertThat(Collisions.of(read(Smf.band(), 16).song())).isLessThan(0.2);
        assertThat(Collisions.of(song(new Smf().run(0, BEAT, 48, 50).run(1, BEAT, 48, 50))))
                .isLessThan(0.2);
    }

    @Test
    void keysOutOfRangeMoveByOctaves() {
        Imported imported = read(new Smf().run(0, BEAT, 3, 127).file(), 6);
        assertThat(SoundedNote.keys(imported.song())).containsExactly(15, 127);
        assertThat(imported.report()).contains("Moved 1 note by octaves into the range C-0 to B-9.");
    }

    @Test
    void anOptionOutOfRangeIsRefused() {
        assertThatThrownBy(() -> ImportOptions.defaults().withChannels(17)).hasMessageContaining("channels is 17");
        assertThatThrownBy(() -> ImportOptions.defaults().withRowsPerBeat(0)).hasMessageContaining("rows a beat is 0");
    }
}
