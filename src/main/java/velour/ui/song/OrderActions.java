package velour.ui.song;

import java.awt.Window;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import javax.swing.JMenu;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.OrderEdits;
import velour.edit.PatternEdits;
import velour.edit.PositionRange;
import velour.edit.RearrangedSong;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.kit.Dialogs;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The commands that change patterns and the order. Most act on all the selected positions. */
final class OrderActions {
    private static final int PATTERNS_A_MENU = 24;

    private final Session session;
    private final Editor editor;
    private final Actions actions;
    private final Window owner;
    /** The copied positions: their patterns' numbers, and the patterns as they were. */
    private List<Integer> copiedNumbers = List.of();

    private List<Pattern> copiedPatterns = List.of();

    OrderActions(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.actions = actions;
        this.owner = owner;
        patterns();
        order();
        copying();
    }

    private Song song() {
        return editor.song();
    }

    private int position() {
        return editor.caret().position();
    }

    private int patternNumber() {
        return song().order().at(position());
    }

    private int afterSelection() {
        return editor.positions().last() + 1;
    }

    private void patterns() {
        actions.on(
                EditorCommand.NEW_PATTERN,
                () -> added(
                        EditorCommand.NEW_PATTERN.title(),
                        PatternEdits.add(
                                song(),
                                afterSelection(),
                                Pattern.empty(editor.pattern().length()))));
        actions.on(
                EditorCommand.CLONE_PATTERN,
                () -> added(EditorCommand.CLONE_PATTERN.title(), OrderEdits.cloneAfter(song(), editor.positions())));
        actions.on(
                EditorCommand.RENAME_PATTERN,
                () -> askAboutPattern("Rename pattern", "Name", editor.pattern().name(), Pattern::withName));
        actions.on(
                EditorCommand.RESIZE_PATTERN,
                () -> askAboutPattern(
                        "Resize pattern",
                        "Rows",
                        String.valueOf(editor.pattern().length()),
                        this::resize));
        actions.on(EditorCommand.DELETE_PATTERN, () -> {
            RearrangedSong without = PatternEdits.delete(song(), patternNumber());
            if (Dialogs.mayChange(owner, EditorCommand.DELETE_PATTERN.title(), without.changes())) {
                editor.edit(EditorCommand.DELETE_PATTERN.title(), song -> without.song());
            }
        });
        actions.on(EditorCommand.REMOVE_UNUSED_PATTERNS, () -> {
            int before = song().patterns().size();
            editor.edit(EditorCommand.REMOVE_UNUSED_PATTERNS.title(), PatternEdits::removeUnused);
            int removed = before - song().patterns().size();
            session.say(
                    removed == 0
                            ? "every pattern is in the order"
                            : "removed " + TextFormat.count(removed, "unused pattern"));
        });
    }

    private Pattern resize(Pattern pattern, String text) {
        int rows = UiText.parseWhole("the number of rows", text, 1, Pattern.MAX_ROWS);
        long lost = pattern.rows().stream()
                .skip(rows)
                .filter(row -> !row.equals(Row.EMPTY))
                .count();
        if (lost > 0) {
            session.say("cut off " + TextFormat.count(lost, "row") + " with notes or effects");
        }
        return PatternEdits.resize(pattern, rows);
    }

    /** The number is taken first: playback may move the caret while the question is open. */
    private void askAboutPattern(
            String title, String name, String initial, BiFunction<Pattern, String, Pattern> change) {
        int number = patternNumber();
        Dialogs.ask(
                owner,
                title,
                name,
                initial,
                text -> editor.edit(
                        title,
                        song -> song.withPattern(
                                number, change.apply(song.patterns().get(number), text))));
    }

    private void order() {
        actions.on(
                EditorCommand.DUPLICATE_POSITION,
                () -> insert(editor.positions().patterns(song())));
        actions.on(EditorCommand.REMOVE_POSITION, this::mayRemove, () -> remove(EditorCommand.REMOVE_POSITION));
        actions.on(
                EditorCommand.POSITION_UP,
                () -> editor.positions().first() > 0,
                () -> moveTo(editor.positions().first() - 1));
        actions.on(
                EditorCommand.POSITION_DOWN,
                () -> afterSelection() < song().order().length(),
                () -> moveTo(editor.positions().first() + 1));
        actions.choice(
                EditorCommand.LOOP_HERE,
                () -> song().order().loop() == editor.positions().first(),
                () -> editor.edit(
                        "Loop point",
                        song -> OrderEdits.toggleLoop(song, editor.positions().first())));
        actions.submenu(
                MenuSection.ORDER, () -> patternMenu("Insert a pattern after", number -> insert(List.of(number))));
        actions.submenu(MenuSection.ORDER, () -> patternMenu("Play another pattern here", this::playHere));
        actions.on(EditorCommand.PREVIOUS_PATTERN, () -> patternNumber() > 0, () -> playHere(patternNumber() - 1));
        actions.on(
                EditorCommand.NEXT_PATTERN,
                () -> patternNumber() + 1 < song().patterns().size(),
                () -> playHere(patternNumber() + 1));
        actions.on(EditorCommand.SELECT_POSITION_UP, () -> extendSelection(-1));
        actions.on(EditorCommand.SELECT_POSITION_DOWN, () -> extendSelection(1));
    }

    private void copying() {
        actions.on(EditorCommand.COPY_POSITIONS, () -> {
            copy();
            session.say("copied " + TextFormat.count(copiedNumbers.size(), "position"));
        });
        actions.on(EditorCommand.CUT_POSITIONS, this::mayRemove, () -> {
            copy();
            remove(EditorCommand.CUT_POSITIONS);
        });
        actions.on(
                EditorCommand.PASTE_POSITIONS,
                () -> !copiedNumbers.isEmpty(),
                () -> added(
                        "Paste positions", OrderEdits.paste(song(), afterSelection(), copiedNumbers, copiedPatterns)));
    }

    private void copy() {
        copiedNumbers = editor.positions().patterns(song());
        copiedPatterns = copiedNumbers.stream().map(song().patterns()::get).toList();
    }

    /** Moves the caret's end of the selection. */
    private void extendSelection(int direction) {
        PositionRange range = editor.positions();
        int anchor = position() == range.first() ? range.last() : range.first();
        editor.moveTo(editor.caret().atPosition((anchor == range.last() ? range.first() : range.last()) + direction));
        editor.selectPositions(PositionRange.between(anchor, position()));
    }

    private void playHere(int pattern) {
        editor.edit("Change position", song -> OrderEdits.set(song, position(), pattern));
    }

    private void insert(List<Integer> patterns) {
        added("Insert positions", OrderEdits.insert(song(), afterSelection(), patterns));
    }

    private boolean mayRemove() {
        return editor.positions().size() < song().order().length();
    }

    private void remove(EditorCommand command) {
        PositionRange range = editor.positions();
        int next = Math.min(range.first(), song().order().length() - range.size() - 1);
        apply(
                command.title(),
                OrderEdits.remove(song(), range::contains),
                PositionRange.of(next),
                editor.caret().atPosition(next));
    }

    /** Moves the selected positions so that they start at another. */
    void moveTo(int first) {
        PositionRange range = editor.positions();
        apply(
                "Move positions",
                OrderEdits.move(song(), range, first),
                range.startingAt(first),
                editor.caret().atPosition(position() + first - range.first()));
    }

    /** Makes an edit that adds positions after the selection, and selects them. */
    private void added(String name, RearrangedSong edit) {
        int count = edit.song().order().length() - song().order().length();
        PositionRange range = new PositionRange(0, count - 1).startingAt(afterSelection());
        apply(name, edit, range, editor.caret().atPosition(range.first()).atRow(0));
    }

    private void apply(String name, RearrangedSong edit, PositionRange selected, Caret caret) {
        editor.edit(name, null, song -> edit.song(), caret);
        editor.selectPositions(selected);
        session.transport.playOnFromCaret();
        session.report(edit.changes());
    }

    /** Lists every pattern, in runs that fit a small screen. */
    private JMenu patternMenu(String title, IntConsumer chosen) {
        Song song = song();
        JMenu top = new JMenu(title);
        JMenu menu = top;
        for (int i = 0; i < song.patterns().size(); i++) {
            int number = i;
            if (i % PATTERNS_A_MENU == 0 && song.patterns().size() > PATTERNS_A_MENU) {
                menu = new JMenu("From " + TextFormat.hex(i));
                top.add(menu);
            }
            menu.add(Widgets.menuItem(
                    TextFormat.hex(i) + "  " + OrderPanel.nameOf(song, i),
                    () -> session.attempt(() -> chosen.accept(number))));
        }
        return top;
    }
}
