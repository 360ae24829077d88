package velour.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;

/** Changes to the channels, which take their cells with them in every pattern. */
public final class ChannelEdits {
    private ChannelEdits() {}

    public static Song insert(Song song, int index) {
        return song.withChannels(ListEdits.inserted(song.channels(), index, Channel.named("")))
                .withPatterns(PatternEdits.withEachRow(song, cells -> ListEdits.inserted(cells, index, Cell.EMPTY)));
    }

    /** Removes a channel. Its flow effects, such as jumps, go to the others. */
    public static RearrangedSong remove(Song song, int index) {
        if (song.channels().size() == 1) {
            throw new IllegalArgumentException("a song needs at least one channel");
        }
        Song without = song.withPatterns(PatternEdits.withEachRow(song, cells -> ListEdits.removed(cells, index)))
                .withChannels(ListEdits.removed(song.channels(), index));
        List<String> changes = new ArrayList<>();
        return new RearrangedSong(keepFlow(song, without, Math.max(0, index - 1), changes), changes);
    }

    public static RearrangedSong move(Song song, int from, int to) {
        Song moved = song.withChannels(ListEdits.moved(song.channels(), from, to))
                .withPatterns(PatternEdits.withEachRow(song, cells -> ListEdits.moved(cells, from, to)));
        List<String> changes = new ArrayList<>();
        Mix mix = song.channels().get(from).mix();
        for (int passed = Math.min(from, to); passed <= Math.max(from, to); passed++) {
            Mix other = song.channels().get(passed).mix();
            if (passed != from
                    && (mix != other || mix == Mix.REPLACE)
                    && hasNotes(song, from)
                    && hasNotes(song, passed)) {
                changes.add(name(song, from) + " (" + TextFormat.of(mix) + ") and " + name(song, passed) + " ("
                        + TextFormat.of(other) + ") now mix in the other order, which sounds different");
            }
        }
        return new RearrangedSong(keepFlow(song, moved, to, changes), changes);
    }

    /** Returns what to call a channel in a message. */
    public static String name(Song song, int index) {
        String name = song.channels().get(index).name();
        return name.isBlank() ? "channel " + (index + 1) : TextFormat.quote(name);
    }

    private static boolean hasNotes(Song song, int channel) {
        return song.patterns().stream()
                .flatMap(pattern -> pattern.rows().stream())
                .anyMatch(row -> Notes.isPitched(row.cell(channel).note()));
    }

    /** Makes each row obey the speed, tempo, jump, break and end that it did, and notes those that find no room. */
    private static Song keepFlow(Song before, Song after, int nearChannel, List<String> changes) {
        List<Pattern> patterns = new ArrayList<>();
        for (Pattern pattern : after.patterns()) {
            List<Row> rows = new ArrayList<>(pattern.rows());
            for (int row = 0; row < rows.size(); row++) {
                for (EffectType type : FlowEffects.TYPES) {
                    int value = FlowEffects.obeyed(
                            before.patterns().get(patterns.size()).rows().get(row), type);
                    if (value != FlowEffects.obeyed(rows.get(row), type)) {
                        Effect effect = new Effect(type, value);
                        Optional<Row> kept = FlowEffects.impose(
                                rows.get(row),
                                effect,
                                nearChannel,
                                after.channels().size());
                        rows.set(row, kept.orElse(rows.get(row)));
                        if (kept.isEmpty()) {
                            changes.add(effect + " (" + type.title() + ") in pattern " + TextFormat.hex(patterns.size())
                                    + ", row " + TextFormat.hex(row)
                                    + " is lost: no other channel has a free effect column there");
                        }
                    }
                }
            }
            patterns.add(pattern.withRows(rows));
        }
        return after.withPatterns(patterns);
    }

    /** Shows more or fewer effect columns. A column that holds effects stays in sight. */
    public static Song setEffectColumns(Song song, int position, int index, int columns) {
        if (columns < song.patternAt(position).effectColumns(index)) {
            throw new IllegalArgumentException("the last effect column is in use; clear it first");
        }
        TextFormat.checkRange("the number of effect columns", columns, 1, Cell.MAX_EFFECTS);
        return song.withChannel(index, song.channels().get(index).withEffectColumns(columns));
    }
}
