package velour.zx.score;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import velour.engine.Place;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Song;
import velour.song.TextFormat;

/** Watches each note for shortfalls, and words a warning for each instrument that has one. */
final class WarningCollector {
    /** A note as one oscillator plays it. */
    private static final class WatchedNote {
        final int instrument;
        final Place place;
        final int channel;
        final Map<Shortfall, Double> lasting = new EnumMap<>(Shortfall.class);
        double seconds;

        WatchedNote(int instrument, Place place, int channel) {
            this.instrument = instrument;
            this.place = place;
            this.channel = channel;
        }
    }

    private record Warned(int instrument, Shortfall shortfall) {}

    private final Song song;
    private final Map<Integer, WatchedNote> notes = new TreeMap<>();
    private final Set<Warned> warned = new HashSet<>();
    private final List<SongWarning> warnings = new ArrayList<>();

    WarningCollector(Song song) {
        this.song = song;
    }

    /** Sees what an oscillator plays of a channel for some seconds. */
    void see(Sequencer ticks, int oscillator, int channel, PulseTrain train, double seconds) {
        if (train.kind == PulseTrain.Spacing.SILENT) {
            return;
        }
        Tone tone = ticks.tone(channel);
        WatchedNote note = notes.get(oscillator);
        if (note == null || tone.triggered() || tone.instrument() != note.instrument) {
            if (note != null) {
                end(note);
            }
            note = new WatchedNote(tone.instrument(), new Place(ticks.position(), ticks.row()), channel);
            notes.put(oscillator, note);
        }
        note.seconds += seconds;
        for (Shortfall shortfall : train.shortfalls) {
            note.lasting.merge(shortfall, seconds, Double::sum);
        }
    }

    /** Ends the song, and returns the warnings. */
    List<SongWarning> finish() {
        notes.values().forEach(this::end);
        return warnings;
    }

    private void end(WatchedNote note) {
        note.lasting.forEach((shortfall, seconds) -> {
            // A note that fades through narrow pulses is no fault.
            double least = shortfall == Shortfall.NARROW ? note.seconds : shortfall.seconds;
            boolean whole = shortfall == Shortfall.HIGH && seconds >= note.seconds;
            if ((seconds >= least || whole) && warned.add(new Warned(note.instrument, shortfall))) {
                String name = song.instruments().get(note.instrument).name();
                String text = "instrument " + TextFormat.hex(note.instrument)
                        + (name.isBlank() ? "" : " " + TextFormat.quote(name))
                        + ", first at position " + TextFormat.hex(note.place.position()) + ", row "
                        + TextFormat.hex(note.place.row()) + ", channel " + (note.channel + 1) + ": "
                        + shortfall.explanation;
                warnings.add(new SongWarning(text, Optional.of(note.place), note.channel));
            }
        });
    }
}
