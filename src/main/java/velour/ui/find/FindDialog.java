package velour.ui.find;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.edit.Caret;
import velour.edit.CellQuery;
import velour.edit.CellReplacement;
import velour.edit.EditScope;
import velour.edit.Editor;
import velour.edit.PatternRegion;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Finds and replaces notes, instruments, volumes and effects. It stays open beside the grid, and keeps its text. */
public final class FindDialog {
    private static final List<String> FIELDS = List.of("Note", "Instrument", "Volume", "Effect");
    private static final List<String> FIND_HELP = List.of(
            "C-4; F# in any octave; OFF; ===; * for any note; dots for none",
            "00 to FF; * for any; dots for none",
            "0 to F; * for any; a dot for none",
            "0437; 04xx for any value; * for any effect; dots for none");
    private static final List<String> REPLACE_HELP = List.of(
            "D-4; F# in the same octave; +12 or -2 semitones; OFF; ===; dots clear it",
            "00 to FF; dots clear it",
            "0 to F; +2 or -1; a dot clears it",
            "0737; 07xx keeps the value; dots clear it");

    private final Session session;
    private final Editor editor;
    private final JDialog dialog;
    private final List<JTextField> find = fields("Find", FIND_HELP);
    private final List<JTextField> replace = fields("Replacement", REPLACE_HELP);
    private final ValueComboBox<EditScope> scope;
    private final JLabel result = Widgets.describe(Widgets.label(" "), "Result", "What was found or replaced");
    private final JLabel help = Widgets.label(" ", ThemeColor.MUTED);
    /** The latest selection. Going to a match drops the editor's, and the search stays within it. */
    private @Nullable PatternRegion selection;

    private int songsOpened;

    public FindDialog(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.dialog = Dialogs.create(owner, "Find and replace", false);
        this.scope = new ValueComboBox<>(List.of(EditScope.values()), EditScope::title, chosen -> count())
                .showing(EditScope.SONG);
        find.forEach(field -> Widgets.onChange(field, this::count));
        Stream.concat(find.stream(), replace.stream())
                .forEach(field -> field.addFocusListener(new FocusAdapter() {
                    @Override
                    public void focusGained(FocusEvent event) {
                        help.setText(field.getToolTipText());
                    }
                }));
        for (EditorCommand command : List.of(EditorCommand.UNDO, EditorCommand.REDO)) {
            actions.keymap
                    .keys(command)
                    .forEach(key -> dialog.getRootPane()
                            .registerKeyboardAction(
                                    event -> {
                                        actions.run(command);
                                        count();
                                    },
                                    key,
                                    JComponent.WHEN_IN_FOCUSED_WINDOW));
        }
    }

    private static List<JTextField> fields(String row, List<String> help) {
        return IntStream.range(0, FIELDS.size())
                .mapToObj(i -> Widgets.describe(
                        new JTextField(), row + " " + FIELDS.get(i).toLowerCase(Locale.ROOT), help.get(i)))
                .toList();
    }

    /** Shows the dialog, out of the way of the caret's row. If there is a selection, that is what it searches. */
    public void open() {
        scope.showing(
                editor.selection().isPresent()
                        ? EditScope.SELECTION
                        : scope.value() == EditScope.SELECTION ? EditScope.SONG : scope.value());
        count();
        if (!dialog.isShowing()) {
            Dialogs.layOut(
                    dialog,
                    form(),
                    button("Find next", 'N', "Go to the next match along the order", () -> go(1)),
                    button("Previous", 'P', "Go to the match before", () -> go(-1)),
                    button("Replace", 'R', "Replace the match at the cursor, and go to the next", this::replaceOne),
                    button("Replace all", 'L', "Replace every match, as one undo step", this::replaceAll),
                    Dialogs.closeButton(dialog, "Close"));
            Rectangle main = dialog.getOwner().getBounds().intersection(Dialogs.usableScreen(dialog.getOwner()));
            dialog.setLocation(
                    Math.max(main.x, main.x + main.width - dialog.getWidth()),
                    Math.max(main.y, main.y + main.height - dialog.getHeight() - UIScale.scale(56)));
            dialog.setVisible(true);
        }
        dialog.toFront();
        find.get(0).requestFocusInWindow();
    }

    /** Goes to the next match of the last search, or opens the dialog if there has been none. */
    public void findNext() {
        if (find.stream().allMatch(field -> field.getText().isBlank())) {
            open();
        } else {
            attempt(() -> go(1));
            session.say(result.getText());
        }
    }

    private JButton button(String text, char mnemonic, String tooltip, Runnable action) {
        JButton button = Widgets.button(text, tooltip + " (Alt+" + mnemonic + ")", () -> attempt(action));
        button.setMnemonic(mnemonic);
        return button;
    }

    private JPanel form() {
        JPanel form = new JPanel(new MigLayout(
                "insets 0, fillx, gapy 4",
                "[][84, grow, fill, sg][84, grow, fill, sg][84, grow, fill, sg][84, grow, fill, sg]"));
        form.add(Widgets.label(""));
        FIELDS.forEach(name -> form.add(Widgets.label(name, ThemeColor.MUTED)));
        form.add(Widgets.label("Find"), "newline");
        find.forEach(field -> form.add(field, "w 0"));
        form.add(Widgets.label("Replace with"), "newline");
        replace.forEach(field -> form.add(field, "w 0"));
        Widgets.addRow(form, Widgets.describe(scope, "In", "Where to search"), "span");
        form.add(help, "newline, span, growx, w 0");
        form.add(result, "newline, span, growx, w 0");
        return form;
    }

    private CellQuery query() {
        return new CellQuery(
                find.get(0).getText(),
                find.get(1).getText(),
                find.get(2).getText(),
                find.get(3).getText());
    }

    private CellReplacement replacement() {
        return new CellReplacement(
                replace.get(0).getText(),
                replace.get(1).getText(),
                replace.get(2).getText(),
                replace.get(3).getText());
    }

    private PatternRegion region() {
        if (selection == null || editor.selection().isPresent() || songsOpened != editor.songsOpened()) {
            selection = EditScope.SELECTION.in(editor);
            songsOpened = editor.songsOpened();
        }
        return scope.value() == EditScope.SELECTION ? selection : scope.value().in(editor);
    }

    private void count() {
        if (find.stream().allMatch(field -> field.getText().isBlank())) {
            say("An empty field matches anything, and is left as it is", ThemeColor.MUTED);
        } else {
            attempt(() -> say(found(), ThemeColor.TEXT));
        }
    }

    private String found() {
        return TextFormat.count(region().count(editor.song(), query()::matches), "cell") + " found";
    }

    private void go(int direction) {
        PatternRegion region = region();
        Optional<Caret> match = query().next(editor.song(), region, editor.caret(), direction);
        if (match.isPresent() && session.transport.isFollowed()) {
            session.transport.setFollowing(false); // or the view would spring back at the next row
        }
        match.ifPresent(editor::moveTo);
        boolean unplayed = match.isEmpty() && region.count(editor.song(), query()::matches) > 0;
        say(
                found() + (unplayed ? ", all in patterns that are not in the order" : ""),
                match.isPresent() ? ThemeColor.TEXT : ThemeColor.WARNING);
    }

    private void replaceOne() {
        CellReplacement replacement = replacement();
        if (region().contains(editor.song(), editor.caret())) {
            editor.edit("Replace", song -> replacement.applyTo(song, PatternRegion.of(song, editor.caret()), query()));
        }
        go(1);
    }

    private void replaceAll() {
        int count = region().count(editor.song(), query()::matches);
        editor.edit("Replace all", song -> replacement().applyTo(song, region(), query()));
        say("Replaced in " + TextFormat.count(count, "cell"), count > 0 ? ThemeColor.TEXT : ThemeColor.WARNING);
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (IllegalArgumentException e) {
            say(UiText.sentence(e.getMessage()), ThemeColor.DANGER);
        }
    }

    private void say(String text, ThemeColor themeColor) {
        result.setText(text);
        themeColor.tint(result);
    }
}
