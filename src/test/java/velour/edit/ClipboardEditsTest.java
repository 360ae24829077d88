package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static velour.edit.Grids.assertRows;
import static velour.edit.Grids.at;
import static velour.edit.Grids.select;

import org.junit.jupiter.api.Test;

class ClipboardEditsTest {
    @Test
    void rowsGoToTextAsTheSongFileHasThemAndComeBack() {
        Editor source = Grids.editor("A-4 00 F | B-7 01 8", "... .. . 0037");
        source.selectAll();
        source.selectAll();
        String text = new ClipboardEdits(source).copy();
        assertThat(text).isEqualTo("A-4 00 F .... | B-7 01 8 ....\n... .. . 0037 | ... .. . ....\n");

        Editor target = Grids.editor("C-1 | C-1", "C-1 | C-1");
        assertThat(new ClipboardEdits(target).paste(text.replace("\n", "\r\n"), PasteMode.OVERWRITE, false))
                .isEmpty();
        assertThat(target.pattern()).isEqualTo(source.pattern());
    }

    @Test
    void linesCutFromASongFilePaste() {
        Editor editor = Grids.editor("C-1", "C-1");
        new ClipboardEdits(editor).paste("      \"a4 00 f\",\n      \"\"\n", PasteMode.OVERWRITE, false);
        assertRows(editor, "A-4 00 F", "");
    }

    @Test
    void aCopiedColumnPastesAsThatColumnAlone() {
        Editor editor = Grids.editor("C-4 00 3 | E-4 01 F", "D-4 00 5 | G-4 01 F");
        ClipboardEdits clipboardEdits = new ClipboardEdits(editor);
        select(editor, at(0, 0, CellFields.VOLUME), at(1, 0, CellFields.VOLUME));
        String text = clipboardEdits.cut();
        editor.moveTo(at(0, 1, CellFields.NOTE));
        clipboardEdits.paste(text, PasteMode.OVERWRITE, false);
        assertRows(editor, "C-4 00 | E-4 01 3", "D-4 00 | G-4 01 5");
    }

    @Test
    void mixPasteKeepsWhatTheClipLeavesEmpty() {
        Editor editor = Grids.editor("C-4 00 3 0037", "D-4");
        new ClipboardEdits(editor).paste("E-4 .. 9\n... 01", PasteMode.MIX, false);
        assertRows(editor, "E-4 00 9 0037", "D-4 01");
    }

    @Test
    void pastingPastTheEdgeKeepsWhatFitsAndSaysSo() {
        Editor editor = Grids.editor("", "");
        editor.moveTo(at(1, 0, 0));
        assertThat(new ClipboardEdits(editor).paste("C-4 | D-4\nE-4", PasteMode.OVERWRITE, false))
                .isPresent();
        assertRows(editor, "", "C-4");
    }

    @Test
    void otherTextIsRefusedWithItsLine() {
        Editor editor = Grids.editor("C-4", "");
        assertThatThrownBy(() -> new ClipboardEdits(editor).paste("D-4\nhello", PasteMode.OVERWRITE, false))
                .hasMessageStartingWith("line 2 of the clipboard, channel 1: \"hello\" is not a note");
        assertRows(editor, "C-4", "");
    }

    @Test
    void insertPastePushesOnlyItsOwnChannelsDownAndSaysWhatFallsOff() {
        Editor editor = Grids.editor("C-4 | G-4", "D-4", "", "");
        ClipboardEdits clipboardEdits = new ClipboardEdits(editor);
        assertThat(clipboardEdits.paste("E-4\nF-4", PasteMode.INSERT, false)).isEmpty();
        assertRows(editor, "E-4 | G-4", "F-4", "C-4", "D-4");
        assertThat(clipboardEdits.paste("A-4", PasteMode.INSERT, false))
                .contains("the paste pushed cells off the end of the pattern");
        editor.undo();
        assertRows(editor, "E-4 | G-4", "F-4", "C-4", "D-4");
    }

    @Test
    void floodPasteRepeatsToTheEndOfTheSelectionOrOfThePattern() {
        Editor editor = Grids.editor("", "", "", "D-4", "", "");
        ClipboardEdits clipboardEdits = new ClipboardEdits(editor);
        editor.moveTo(at(1, 0, 0));
        assertThat(clipboardEdits.paste("C-4\nOFF", PasteMode.FLOOD, true)).isEmpty();
        assertRows(editor, "", "C-4", "OFF", "C-4", "OFF", "C-4");
        select(editor, at(0, 0, 0), at(2, 0, 0));
        clipboardEdits.paste("E-4", PasteMode.FLOOD, true);
        assertRows(editor, "E-4", "E-4", "E-4", "C-4", "OFF", "C-4");
    }

    @Test
    void theCursorMovesOnSoThatPastesFollowEachOther() {
        Editor editor = Grids.editor("", "", "", "", "");
        ClipboardEdits clipboardEdits = new ClipboardEdits(editor);
        clipboardEdits.paste("C-4\nOFF", PasteMode.OVERWRITE, true);
        clipboardEdits.paste("C-4\nOFF", PasteMode.OVERWRITE, true);
        assertRows(editor, "C-4", "OFF", "C-4", "OFF", "");
        editor.undo();
        assertThat(editor.caret().row()).isEqualTo(2);
    }
}
