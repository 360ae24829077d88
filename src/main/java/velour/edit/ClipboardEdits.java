package velour.edit;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.song.Pattern;
import velour.song.Song;

/** Cut, copy and paste, by way of text. */
public final class ClipboardEdits {
    private final Editor editor;
    private @Nullable CopiedRows last;

    public ClipboardEdits(Editor editor) {
        this.editor = editor;
    }

    /** Returns the selection as text. */
    public String copy() {
        last = CopiedRows.of(editor.song(), editor.caret().position(), editor.block());
        return last.text();
    }

    /** Returns the selection as text, and clears it. */
    public String cut() {
        String text = copy();
        editor.editBlock("Cut", BlockEdits::clear);
        return text;
    }

    /**
     * Pastes at the corner of the selection, or at the caret, and returns a message if anything fell off the edge.
     *
     * @param moveOn whether the caret goes to the row after the pasted ones
     */
    public Optional<String> paste(String text, PasteMode mode, boolean moveOn) {
        boolean ours =
                last != null && last.text().lines().toList().equals(text.lines().toList());
        CopiedRows copied = ours ? Objects.requireNonNull(last) : CopiedRows.parse(text);
        Song song = editor.song();
        Pattern old = editor.pattern();
        Caret at = editor.caret()
                .atRow(editor.block().top())
                .atColumn(editor.block().firstChannel(), 0);
        Block target = copied.target(song, at);
        if (mode == PasteMode.FLOOD) {
            target = target.withRows(
                    at.row(), editor.selection().map(Block::bottom).orElse(old.length() - 1));
        }
        Pattern base = mode == PasteMode.INSERT ? BlockEdits.pushDown(old, target, target.height()) : old;
        Pattern pasted = copied.paste(base, target, mode == PasteMode.MIX);
        Caret after = moveOn && mode != PasteMode.FLOOD
                ? editor.caret()
                        .atRow(Math.min(target.bottom(), old.length() - 1))
                        .down(song, 1)
                : editor.caret();
        editor.edit(mode.title, null, s -> s.withPattern(s.order().at(at.position()), pasted), after);
        if (BlockEdits.filledFields(base) < BlockEdits.filledFields(old)) {
            return Optional.of("the paste pushed cells off the end of the pattern");
        }
        boolean fits = target.bottom() < old.length()
                && at.channel() + copied.area().lastChannel() < song.channels().size();
        return fits ? Optional.empty() : Optional.of("pasted all that fits; the rest lay past the last row or channel");
    }
}
