package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static velour.edit.Grids.at;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Song;
import velour.testing.Songs;

/** What an editor keeps beside its song: history, selections, the instrument and the channels' ids. */
class EditorTest {
    private static final Song FOUR_POSITIONS =
            Songs.of(Songs.SQUARE, "C-4 | D-4 | E-4", "", "").withOrder(Order.of(0, 0, 0, 0));

    private final Editor editor = new Editor(FOUR_POSITIONS);

    @TempDir
    Path folder;

    @Test
    void aNewEditEndsWhatCouldBeRedone() {
        setSeed(2, null);
        editor.undo();
        setSeed(3, null);
        editor.redo();
        assertThat(editor.song().seed()).isEqualTo(3);
    }

    @Test
    void aSaveAnUndoOrAnotherInstrumentEndsAGesture() throws IOException {
        setSeed(2, this);
        editor.save(folder.resolve("a.velour"));
        setSeed(3, this);
        editor.undo();
        assertThat(editor.isUnsaved()).isFalse();
        setSeed(4, this);
        editor.chooseInstrument(0);
        setSeed(5, this);
        editor.undo();
        assertThat(editor.song().seed()).isEqualTo(4);
        editor.undo();
        assertThat(editor.song().seed()).isEqualTo(2);
    }

    @Test
    void anOpenedSongStartsAfreshAndARecoveredOneIsUnsaved() {
        Path file = folder.resolve("gone.velour");
        editor.setCollapsed(channel -> true);
        editor.open(FOUR_POSITIONS, file, false);
        assertThat(editor.channels().isCollapsed(0)).isFalse();
        assertThat(editor.file()).contains(file);
        assertThat(editor.isUnsaved()).isFalse();
        assertThat(editor.isChangedOnDisk()).as("a file that is gone").isFalse();
        editor.open(FOUR_POSITIONS, file, true);
        assertThat(editor.isUnsaved()).isTrue();
        assertThat(editor.songsOpened()).isEqualTo(2);
    }

    @Test
    void collapsingTakesTheCaretToTheNoteAndOutlastsAnEdit() {
        editor.moveTo(at(0, 1, CellFields.VOLUME));
        editor.setCollapsed(channel -> channel == 1);
        assertThat(editor.caret()).isEqualTo(at(0, 1, CellFields.NOTE));
        setSeed(2, null);
        assertThat(editor.channels().isCollapsed(1)).isTrue();
        editor.edit("", song -> ChannelEdits.insert(song, 0));
        assertThat(editor.channels().ids()).hasSize(4);
    }

    @Test
    void theCaretGoesWithAMovedChannelAndStaysWhereOneIsRemoved() {
        editor.editChannels("", ChannelEdits.move(editor.song(), 2, 0).song(), 2, 0);
        assertThat(editor.caret().channel()).isZero();
        editor.editChannels("", ChannelEdits.remove(editor.song(), 1).song(), 1, -1);
        assertThat(editor.caret().channel()).isEqualTo(1);
    }

    @Test
    void anAddedInstrumentIsChosenAndAChoiceStaysInTheList() {
        editor.addInstruments(List.of(Songs.SQUARE.withName("B"), Songs.SQUARE.withName("C")));
        assertThat(editor.instrument().map(Instrument::name)).contains("C");
        editor.chooseInstrument(9);
        assertThat(editor.instrumentNumber()).isEqualTo(2);
    }

    @Test
    void selectAllTakesTheChannelAndThenThePattern() {
        editor.moveTo(at(1, 1, CellFields.VOLUME));
        editor.selectAll();
        assertThat(editor.block()).isEqualTo(new Block(0, 2, CellFields.PER_CELL, 2 * CellFields.PER_CELL - 1));
        editor.selectAll();
        assertThat(editor.block()).isEqualTo(new Block(0, 2, 0, 3 * CellFields.PER_CELL - 1));
    }

    @Test
    void selectedPositionsStayUntilTheCaretLeavesThem() {
        PositionRange middle = new PositionRange(1, 2);
        editor.selectPositions(middle);
        assertThat(editor.caret().position()).isEqualTo(1);
        for (int position : new int[] {2, 1}) {
            editor.moveTo(Caret.START.atPosition(position));
            assertThat(editor.positions()).isEqualTo(middle);
        }
        for (int position : new int[] {0, 3}) {
            editor.selectPositions(middle);
            editor.moveTo(Caret.START.atPosition(position));
            assertThat(editor.positions()).isEqualTo(PositionRange.of(position));
        }
        assertThat(middle.startingAt(2)).isEqualTo(new PositionRange(2, 3));
    }

    @Test
    void selectionsOutlastAnEditAndItsUndoButNotANewOrder() {
        PositionRange middle = new PositionRange(1, 2);
        editor.selectPositions(middle);
        editor.selectTo(at(1, 1, CellFields.NOTE));
        Block block = editor.block();
        editor.editBlock("", BlockEdits::clear);
        editor.undo();
        assertThat(editor.positions()).isEqualTo(middle);
        assertThat(editor.selection()).contains(block);
        editor.edit("", song -> song.withOrder(Order.of(0, 0)));
        assertThat(editor.positions()).isEqualTo(PositionRange.of(1));
    }

    @Test
    void viewsHearOfPlaybackAndOfADigitThatIsHeldBack() {
        editor.moveTo(at(0, 0, CellFields.FIRST_EFFECT));
        List<String> seen = new ArrayList<>();
        editor.listen(() -> seen.add(editor.caret().position() + editor.typedDigits()));
        editor.follow(3, 1);
        new PatternTyping(editor, () -> 1).digit(0xE);
        assertThat(seen).containsExactly("3", "3E");
    }

    private void setSeed(long seed, Object gesture) {
        editor.edit("Seed", gesture, song -> song.withSeed(seed), editor.caret());
    }
}
