package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;

/** Short ways to set up and read an editor. */
final class Grids {
    private Grids() {}

    /** Returns an editor on one pattern, with three instruments. */
    static Editor editor(String... rows) {
        return new Editor(Song.of(
                List.of(Songs.SQUARE, Songs.SQUARE.withName("B"), Songs.SQUARE.withName("C")),
                List.of(Pattern.of(rows))));
    }

    static Caret at(int row, int channel, int field) {
        return new Caret(0, row, channel, CellFields.firstColumn(field));
    }

    static void select(Editor editor, Caret from, Caret to) {
        editor.moveTo(from);
        editor.selectTo(to);
    }

    static void assertRows(Editor editor, String... rows) {
        assertThat(editor.pattern().rows()).isEqualTo(Pattern.of(rows).rows());
    }
}
