package velour.edit;

import velour.song.Cell;
import velour.song.Channel;
import velour.song.Song;
import velour.song.Words;

/** Changes to the channels, which take their cells with them in every pattern. */
public final class ChannelEdits {
    private ChannelEdits() {}

    public static Song insert(Song song, int index) {
        return song.withChannels(Lists.inserted(song.channels(), index, Channel.named("")))
                .withPatterns(PatternEdits.withEachRow(song, cells -> Lists.inserted(cells, index, Cell.EMPTY)));
    }

    public static Song remove(Song song, int index) {
        if (song.channels().size() == 1) {
            throw new IllegalArgumentException("a song needs at least one channel");
        }
        return song.withPatterns(PatternEdits.withEachRow(song, cells -> Lists.removed(cells, index)))
                .withChannels(Lists.removed(song.channels(), index));
    }

    public static Song move(Song song, int from, int to) {
        return song.withChannels(Lists.moved(song.channels(), from, to))
                .withPatterns(PatternEdits.withEachRow(song, cells -> Lists.moved(cells, from, to)));
    }

    /** Shows more or fewer effect columns. A column that holds effects stays in sight. */
    public static Song setEffectColumns(Song song, int position, int index, int columns) {
        if (columns < song.patternAt(position).effectColumns(index)) {
            throw new IllegalArgumentException("the last effect column is in use; clear it first");
        }
        Words.checkRange("the number of effect columns", columns, 1, Cell.MAX_EFFECTS);
        return song.withChannel(index, song.channels().get(index).withEffectColumns(columns));
    }
}
