package velour.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/** Finds how a new order changes the sound of the positions that it keeps, through what each inherits or skips. */
final class OrderChanges {
    /** The effects that go on into later notes. */
    private static final Set<EffectType> LASTING = EnumSet.of(
            EffectType.ARPEGGIO,
            EffectType.SLIDE_UP,
            EffectType.SLIDE_DOWN,
            EffectType.GLIDE,
            EffectType.VIBRATO,
            EffectType.TREMOLO,
            EffectType.VOLUME_SLIDE,
            EffectType.FINE_PITCH,
            EffectType.LEGATO);

    private static final int IN_TUNE = 0x80;

    /** What a channel remembers; {@code effects} holds the lasting ones that are not at rest. */
    private record ChannelMemory(int instrument, int volume, Map<EffectType, Integer> effects) {
        static final ChannelMemory START = new ChannelMemory(0, Cell.MAX_VOLUME, Map.of());

        ChannelMemory after(Cell cell) {
            Map<EffectType, Integer> running = cell.effects().isEmpty() ? effects : new HashMap<>(effects);
            for (Effect effect : cell.effects()) {
                EffectType type = effect.type();
                if (type != null && LASTING.contains(type)) {
                    running.put(type, effect.value());
                    running.remove(type, type == EffectType.FINE_PITCH ? IN_TUNE : 0);
                }
            }
            return new ChannelMemory(
                    cell.instrument() == Cell.NONE ? instrument : cell.instrument(),
                    cell.volume() == Cell.NONE ? volume : cell.volume(),
                    running);
        }
    }

    private record PlayedNote(int channel, ChannelMemory memory) {}

    /** How a position plays the first time: its rows, each row's speed and tempo effects, and its notes. */
    private record PlayedPosition(List<Integer> rows, List<Integer> timing, List<PlayedNote> notes) {
        PlayedPosition() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private OrderChanges() {}

    /** Compares two songs; {@code sources} gives each position's number before, or {@link OrderEdits#NEW}. */
    static List<String> between(Song before, Song after, List<Integer> sources) {
        PlayedRows oldRows = PlayedRows.of(before);
        PlayedRows newRows = PlayedRows.of(after);
        Map<Integer, PlayedPosition> old = play(before, oldRows);
        Map<Integer, PlayedPosition> now = play(after, newRows);
        List<String> changes = new ArrayList<>();
        if (oldRows.loops() != newRows.loops()) {
            changes.add(newRows.loops() ? "the song now loops" : "the song no longer loops");
        }
        for (int position = 0; position < sources.size(); position++) {
            String name = "position " + TextFormat.hex(position);
            boolean isNew = sources.get(position) == OrderEdits.NEW;
            PlayedPosition was = old.get(sources.get(position));
            PlayedPosition is = now.get(position);
            if (is == null && (isNew || was != null)) {
                changes.add(name + " is not played, because of a jump or an end before it");
            } else if (is != null && was != null) {
                difference(was, is).ifPresent(text -> changes.add(name + " now " + text));
            } else if (is != null && !isNew) {
                changes.add(name + ", which was skipped, now plays");
            }
        }
        return changes;
    }

    private static Map<Integer, PlayedPosition> play(Song song, PlayedRows played) {
        Map<Integer, PlayedPosition> positions = new HashMap<>();
        List<ChannelMemory> channels =
                new ArrayList<>(Collections.nCopies(song.channels().size(), ChannelMemory.START));
        List<Integer> speeds = song.timing().speed();
        // The song's own speed and tempo are the values that an effect would give them, where one could.
        int speed = speeds.size() == 1 ? speeds.get(0) : 0;
        double ownTempo = song.timing().tickRate() / Timing.TICKS_PER_BPM;
        int tempo = ownTempo == Math.rint(ownTempo) ? (int) ownTempo : 0;
        for (Caret at : played.rows()) {
            Row row = song.patternAt(at.position()).rows().get(at.row());
            speed = obeyedOr(row, EffectType.SPEED, speed);
            tempo = obeyedOr(row, EffectType.TEMPO, tempo);
            PlayedPosition playing = positions.computeIfAbsent(at.position(), unused -> new PlayedPosition());
            playing.rows().add(at.row());
            playing.timing().addAll(List.of(speed, tempo));
            for (int channel = 0; channel < row.cells().size(); channel++) {
                channels.set(channel, channels.get(channel).after(row.cell(channel)));
                if (Notes.isPitched(row.cell(channel).note())) {
                    playing.notes().add(new PlayedNote(channel, channels.get(channel)));
                }
            }
        }
        return positions;
    }

    private static int obeyedOr(Row row, EffectType type, int otherwise) {
        int value = FlowEffects.obeyed(row, type);
        return value == FlowEffects.NONE ? otherwise : value;
    }

    private static Optional<String> difference(PlayedPosition was, PlayedPosition is) {
        if (!was.rows().equals(is.rows())) {
            return Optional.of("starts on another row, because of a break before it");
        }
        if (!was.timing().equals(is.timing())) {
            return Optional.of("inherits another speed or tempo");
        }
        for (int i = 0; i < was.notes().size(); i++) {
            ChannelMemory old = was.notes().get(i).memory();
            ChannelMemory now = is.notes().get(i).memory();
            if (!old.equals(now)) {
                String what = old.instrument() != now.instrument()
                        ? "another instrument"
                        : old.volume() != now.volume() ? "another volume" : "other effects";
                return Optional.of("inherits " + what + " in channel "
                        + (was.notes().get(i).channel() + 1));
            }
        }
        return Optional.empty();
    }
}
