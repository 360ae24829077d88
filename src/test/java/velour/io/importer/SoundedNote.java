package velour.io.importer;

import java.util.ArrayList;
import java.util.List;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Patch;
import velour.song.Song;

/** A note as the sequencer plays it. Times are in seconds, and pitches are MIDI keys. */
final class SoundedNote {
    final int channel;
    final double start;
    final Patch patch;
    /** One value a tick. */
    final List<Double> pitches = new ArrayList<>();

    final List<Double> levels = new ArrayList<>();
    double end;

    private SoundedNote(int channel, double start, Patch patch) {
        this.channel = channel;
        this.start = start;
        this.patch = patch;
    }

    /** Returns a song's notes in the order in which they start. */
    static List<SoundedNote> in(Song song) {
        List<SoundedNote> notes = new ArrayList<>();
        SoundedNote[] latest = new SoundedNote[song.channels().size()];
        Sequencer sequencer = new Sequencer(song, 0);
        for (double now = 0; sequencer.next(); now += 1 / sequencer.tickRate()) {
            for (int channel = 0; channel < latest.length; channel++) {
                Tone tone = sequencer.tone(channel);
                if (tone.triggered()) {
                    latest[channel] = new SoundedNote(channel, now, tone.patch());
                    notes.add(latest[channel]);
                }
                if (tone.sounds()) {
                    latest[channel].pitches.add(tone.pitch() + 12);
                    latest[channel].levels.add(tone.level());
                    latest[channel].end = now + (1 / sequencer.tickRate());
                }
            }
        }
        return notes;
    }

    static List<Integer> keys(Song song) {
        return in(song).stream().map(SoundedNote::key).toList();
    }

    int key() {
        return (int) Math.round(pitches.get(0));
    }
}
