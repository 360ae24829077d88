package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static velour.edit.Grids.assertRows;
import static velour.edit.Grids.at;
import static velour.edit.Grids.select;

import org.junit.jupiter.api.Test;

class ClipsTest {
    @Test
    void rowsGoToTextAsTheSongFileHasThemAndComeBack() {
        Editor source = Grids.editor("A-4 00 F | B-7 01 8", "... .. . 0037");
        source.selectAll();
        source.selectAll();
        String text = new Clips(source).copy();
        assertThat(text).isEqualTo("A-4 00 F .... | B-7 01 8 ....\n... .. . 0037 | ... .. . ....\n");

        Editor target = Grids.editor("C-1 | C-1", "C-1 | C-1");
        assertThat(new Clips(target).paste(text.replace("\n", "\r\n"), false)).isTrue();
        assertThat(target.pattern()).isEqualTo(source.pattern());
    }

    @Test
    void linesCutFromASongFilePaste() {
        Editor editor = Grids.editor("C-1", "C-1");
        new Clips(editor).paste("      \"a4 00 f\",\n      \"\"\n", false);
        assertRows(editor, "A-4 00 F", "");
    }

    @Test
    void aCopiedColumnPastesAsThatColumnAlone() {
        Editor editor = Grids.editor("C-4 00 3 | E-4 01 F", "D-4 00 5 | G-4 01 F");
        Clips clips = new Clips(editor);
        select(editor, at(0, 0, Fields.VOLUME), at(1, 0, Fields.VOLUME));
        String text = clips.cut();
        editor.moveTo(at(0, 1, Fields.NOTE));
        clips.paste(text, false);
        assertRows(editor, "C-4 00 | E-4 01 3", "D-4 00 | G-4 01 5");
    }

    @Test
    void mixPasteKeepsWhatTheClipLeavesEmpty() {
        Editor editor = Grids.editor("C-4 00 3 0037", "D-4");
        new Clips(editor).paste("E-4 .. 9\n... 01", true);
        assertRows(editor, "E-4 00 9 0037", "D-4 01");
    }

    @Test
    void pastingPastTheEdgeKeepsWhatFitsAndSaysSo() {
        Editor editor = Grids.editor("", "");
        editor.moveTo(at(1, 0, 0));
        assertThat(new Clips(editor).paste("C-4 | D-4\nE-4", false)).isFalse();
        assertRows(editor, "", "C-4");
    }

    @Test
    void otherTextIsRefusedWithItsLine() {
        Editor editor = Grids.editor("C-4", "");
        assertThatThrownBy(() -> new Clips(editor).paste("D-4\nhello", false))
                .hasMessageStartingWith("line 2 of the clipboard, channel 1: \"hello\" is not a note");
        assertRows(editor, "C-4", "");
    }
}
