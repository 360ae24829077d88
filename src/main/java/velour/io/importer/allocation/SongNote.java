package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Cell;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Song;

/** A note of a song as the sequencer plays it, with the notes that it glides on to. Times are in ticks. */
final class SongNote {
    final SourceChannel source;
    final int row;
    final int start;
    final int instrument;
    /** The setting of the timbre effect that it starts with, or {@link SourceChannel#OWN_TIMBRE}. */
    final int timbre;
    /** The end of its last tick of sound. */
    int end;
    /** Where its channel's next note starts, or the song ends. */
    int next;

    double level;
    private double pitchSum;
    private int soundingTicks;
    private double lowest = Notes.HIGHEST;
    private double highest = Notes.LOWEST;

    private SongNote(SourceChannel source, int row, int start, int instrument, int timbre, int songEnd) {
        this.source = source;
        this.row = row;
        this.start = start;
        this.instrument = instrument;
        this.timbre = timbre;
        this.next = songEnd;
    }

    /** Returns the notes that are heard on a song's channels, in the order in which they start. */
    static List<SongNote> in(Song song, List<SourceChannel> sources, RowSequence rows) {
        List<SongNote> notes = new ArrayList<>();
        SongNote[] latest = new SongNote[sources.size()];
        int[] timbres = new int[sources.size()];
        Arrays.fill(timbres, SourceChannel.OWN_TIMBRE);
        Sequencer sequencer = new Sequencer(song, Sequencer.FOREVER);
        int end = rows.firstTick(rows.count());
        for (int tick = 0, row = -1; tick < end && sequencer.next(); tick++) {
            row += sequencer.tick() == 0 ? 1 : 0;
            for (int channel = 0; channel < latest.length; channel++) {
                Tone tone = sequencer.tone(channel);
                Cell cell = sources.get(channel).cells[row];
                SongNote before = latest[channel];
                if (tone.triggered() && Notes.isPitched(cell.note()) && (before == null || before.row < row)) {
                    if (tone.instrument() != (before == null ? 0 : before.instrument)) {
                        timbres[channel] = SourceChannel.OWN_TIMBRE;
                    }
                    if (before != null) {
                        before.next = tick;
                    }
                    latest[channel] =
                            new SongNote(sources.get(channel), row, tick, tone.instrument(), timbres[channel], end);
                    notes.add(latest[channel]);
                }
                if (sequencer.tick() == sequencer.ticksInRow() - 1) {
                    timbres[channel] =
                            SourceChannel.value(cell, EffectType.TIMBRE).orElse(timbres[channel]);
                }
                if (tone.sounds() && latest[channel] != null) {
                    latest[channel].hear(tone, tick);
                }
            }
        }
        notes.removeIf(note -> note.soundingTicks == 0);
        return notes;
    }

    /** Returns its mean pitch, to the nearest semitone. */
    int key() {
        return (int) Math.round(pitchSum / soundingTicks);
    }

    /** Tells whether it keeps to one pitch, but for a light vibrato, so that an arpeggio can stand for it or stand on it. */
    boolean isSteady() {
        return highest - lowest < 1;
    }

    private void hear(Tone tone, int tick) {
        end = tick + 1;
        level = Math.max(level, tone.level());
        pitchSum += tone.pitch();
        soundingTicks++;
        lowest = Math.min(lowest, tone.pitch());
        highest = Math.max(highest, tone.pitch());
    }
}
