package velour.edit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import velour.song.Song;

/** Cut, copy and paste, by way of text. */
public final class Clips {
    private final Editor editor;
    private @Nullable Clip last;

    public Clips(Editor editor) {
        this.editor = editor;
    }

    /** Returns the selection as text. */
    public String copy() {
        last = Clip.of(editor.song(), editor.caret().position(), editor.block());
        return last.text();
    }

    /** Returns the selection as text, and clears it. */
    public String cut() {
        String text = copy();
        editor.editBlock("Cut", BlockEdits::clear);
        return text;
    }

    /** Pastes at the corner of the selection, or at the caret; returns false if some of it fell off the edge. */
    public boolean paste(String text, boolean mix) {
        boolean ours =
                last != null && last.text().lines().toList().equals(text.lines().toList());
        Clip clip = ours ? Objects.requireNonNull(last) : Clip.parse(text);
        Caret at = editor.caret()
                .atRow(editor.block().top())
                .atColumn(editor.block().firstChannel(), 0);
        Song song = editor.song();
        editor.editBlock(mix ? "Mix paste" : "Paste", (pattern, block) -> clip.paste(song, at, mix));
        return clip.fits(song, at);
    }
}
