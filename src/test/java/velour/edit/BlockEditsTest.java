package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static velour.edit.Grids.assertRows;
import static velour.edit.Grids.at;
import static velour.edit.Grids.select;

import org.junit.jupiter.api.Test;

class BlockEditsTest {
    @Test
    void clearingTouchesOnlyTheSelectedFieldsAcrossChannels() {
        Editor editor = Grids.editor("C-4 00 F 0037 | E-4 01 8 0101");
        select(editor, at(0, 0, CellFields.VOLUME), at(0, 1, CellFields.NOTE));
        editor.editBlock("", BlockEdits::clear);
        assertRows(editor, "C-4 00 | ... 01 8 0101");
    }

    @Test
    void transposingMovesNotesAndLeavesMarks() {
        Editor editor = Grids.editor("B-3 00", "OFF", "===");
        editor.selectAll();
        editor.editBlock("", (pattern, block) -> BlockEdits.transpose(pattern, block, 1));
        assertRows(editor, "C-4 00", "OFF", "===");
    }

    @Test
    void transposingPastTheRangeIsRefusedWhole() {
        Editor editor = Grids.editor("C-4", "C-9");
        editor.selectAll();
        assertThatThrownBy(() -> editor.editBlock("", (pattern, block) -> BlockEdits.transpose(pattern, block, 12)))
                .hasMessage("C-9 on row 01 would leave the range C-0 to B-9");
        assertRows(editor, "C-4", "C-9");
    }

    @Test
    void interpolatesNotesVolumesAndEachValueOfAnEffect() {
        Editor editor = Grids.editor("C-4 01 0 0100 0408", "", "D-4 .. 8 0110 0480", "");
        editor.selectAll();
        editor.editBlock("", Interpolation::apply);
        assertRows(editor, "C-4 01 0 0100 0408", "C#4 .. 4 0108 0444", "D-4 .. 8 0110 0480", "");
    }

    @Test
    void nudgingChangesTheFieldAtTheCaretOrTheSelectionAndStopsAtTheEnds() {
        Editor editor = Grids.editor("C-4 00 8 0110", "... .. F 01FF", "");
        editor.moveTo(at(0, 0, CellFields.VOLUME));
        editor.editFields("", (pattern, block) -> BlockEdits.nudge(pattern, block, -1));
        assertRows(editor, "C-4 00 7 0110", "... .. F 01FF", "");
        editor.selectAll();
        editor.editFields("", (pattern, block) -> BlockEdits.nudge(pattern, block, 1));
        assertRows(editor, "C-4 00 8 0111", "... .. F 01FF", "");
    }

    @Test
    void twoDifferentEffectsDoNotInterpolate() {
        Editor editor = Grids.editor("... .. . 0100", "", "... .. . 0210");
        editor.selectAll();
        assertThatThrownBy(() -> editor.editBlock("", Interpolation::apply)).hasMessageContaining("same effect");
    }

    @Test
    void reversesExpandsAndShrinks() {
        Editor editor = Grids.editor("C-4", "D-4", "E-4", "", "", "G-4", "A-4");
        select(editor, at(0, 0, 0), at(2, 0, 0));
        editor.editBlock("", BlockEdits::reverse);
        assertRows(editor, "E-4", "D-4", "C-4", "", "", "G-4", "A-4");
        editor.editBlock("", BlockEdits::expand);
        assertRows(editor, "E-4", "", "D-4", "", "C-4", "", "A-4");
        select(editor, at(0, 0, 0), at(5, 0, 0));
        editor.editBlock("", BlockEdits::shrink);
        assertRows(editor, "E-4", "D-4", "C-4", "", "", "", "A-4");
    }

    @Test
    void expandingNeverPushesNotesOffThePattern() {
        Editor editor = Grids.editor("C-4", "D-4", "E-4", "");
        editor.selectAll();
        assertThatThrownBy(() -> editor.editBlock("", BlockEdits::expand)).hasMessageContaining("lengthen it first");
    }

    @Test
    void settingTheInstrumentReachesItFromTheNoteColumn() {
        Editor editor = Grids.editor("C-4", "OFF", "D-4 01", "");
        select(editor, at(0, 0, 0), at(3, 0, 0));
        editor.editBlock("", (pattern, block) -> BlockEdits.setInstrument(pattern, block, 2));
        assertRows(editor, "C-4 02", "OFF", "D-4 02", "");
    }

    @Test
    void rowsArePushedAndPulledInOneChannel() {
        Editor editor = Grids.editor("C-4 | G-4", "D-4 00 F 0037", "");
        editor.editBlock("", (pattern, block) -> BlockEdits.pushDown(pattern, block, 1));
        assertRows(editor, "| G-4", "C-4", "D-4 00 F 0037");
        editor.moveTo(at(1, 0, 0));
        new PatternTyping(editor, () -> 1).pullUp();
        assertRows(editor, "C-4 | G-4", "D-4 00 F 0037", "");
        assertThat(editor.caret().row()).isZero();
    }

    @Test
    void selectAllTakesTheChannelAndThenThePattern() {
        Editor editor = Grids.editor("C-4 | G-4", "");
        editor.moveTo(at(1, 1, CellFields.VOLUME));
        editor.selectAll();
        assertThat(editor.block()).isEqualTo(new Block(0, 1, 7, 13));
        editor.selectAll();
        assertThat(editor.block()).isEqualTo(new Block(0, 1, 0, 13));
    }
}
