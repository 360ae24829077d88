package velour.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.song.Cell;
import velour.song.Song;

/** Which instrument each cell plays with, named or inherited, the first time that its pattern plays. */
public final class NoteInstruments {
    private final Song song;
    /** For each pattern that plays, what its channels inherit. In the others they start with 00. */
    private final Map<Integer, int[]> inherited = new HashMap<>();

    public NoteInstruments(Song song) {
        this.song = song;
        int[] current = new int[song.channels().size()];
        for (Caret at : PlayedRows.of(song).rows()) {
            inherited.computeIfAbsent(song.order().at(at.position()), unused -> current.clone());
            List<Cell> cells =
                    song.patternAt(at.position()).rows().get(at.row()).cells();
            for (int channel = 0; channel < cells.size(); channel++) {
                int named = cells.get(channel).instrument();
                current[channel] = named == Cell.NONE ? current[channel] : named;
            }
        }
    }

    public int at(int pattern, int row, int channel) {
        for (int above = row; above >= 0; above--) {
            int named = song.patterns().get(pattern).cell(above, channel).instrument();
            if (named != Cell.NONE) {
                return named;
            }
        }
        int[] start = inherited.get(pattern);
        return start == null ? 0 : start[channel];
    }

    int of(PatternRegion.CellAt at) {
        return at(at.pattern(), at.row(), at.channel());
    }
}
