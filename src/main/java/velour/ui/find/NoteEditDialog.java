package velour.ui.find;

import java.awt.Window;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import velour.edit.DrumGuesser;
import velour.edit.EditScope;
import velour.edit.Editor;
import velour.edit.NoteEdits;
import velour.edit.PatternRegion;
import velour.song.Notes;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;

/** Asks how to transpose notes or change their instrument, where, and whether to leave the drums alone. */
public final class NoteEditDialog {
    private static final int ANY_INSTRUMENT = -1;

    private interface Edit {
        Song apply(Song song, PatternRegion region, IntPredicate instruments);
    }

    private final Editor editor;
    private final Window owner;
    private final JPanel form = new JPanel(new MigLayout("insets 0, fillx", "[][340, grow, fill]"));
    private final JCheckBox spareDrums = Widgets.describe(
            new JCheckBox("Leave the drums alone", true), "Drums", "Skip the notes of the instruments below");
    private final JTextField drums = Widgets.describe(
            new JTextField(), "Drum instruments", "Their numbers, in hex. This is a guess that you can correct");
    private final JTextArea drumNames = Widgets.paragraph("");
    private final JLabel problem = Widgets.label(" ", ThemeColor.DANGER);

    private NoteEditDialog(Editor editor, Window owner) {
        this.editor = editor;
        this.owner = owner;
    }

    public static void transpose(Editor editor, Window owner) {
        NoteEditDialog dialog = new NoteEditDialog(editor, owner);
        JTextField semitones =
                Widgets.describe(new JTextField("12"), "Semitones", "How far up; a negative number goes down");
        semitones.selectAll();
        Widgets.addRow(dialog.form, semitones, "");
        dialog.show(
                "Transpose",
                (song, region, instruments) -> NoteEdits.transpose(
                        song,
                        region,
                        instruments,
                        UiText.parseWhole(
                                "the number of semitones", semitones.getText(), -Notes.HIGHEST, Notes.HIGHEST)));
    }

    public static void changeInstrument(Editor editor, Window owner) {
        NoteEditDialog dialog = new NoteEditDialog(editor, owner);
        ValueComboBox<Integer> from = dialog.instrumentRow("From", "Whose notes to change", ANY_INSTRUMENT);
        ValueComboBox<Integer> to =
                dialog.instrumentRow("To", "The instrument that they get", 0).showing(editor.instrumentNumber());
        // An instrument that is asked for by name is changed, drum or not.
        dialog.show(
                "Change instrument",
                (song, region, instruments) -> NoteEdits.changeInstrument(
                        song,
                        region,
                        from.value() == ANY_INSTRUMENT ? instruments : number -> number == from.value(),
                        to.value()));
    }

    private ValueComboBox<Integer> instrumentRow(String name, String help, int first) {
        ValueComboBox<Integer> comboBox = new ValueComboBox<>(
                IntStream.range(first, editor.song().instruments().size())
                        .boxed()
                        .toList(),
                number -> number == ANY_INSTRUMENT ? "Any instrument" : TextFormat.hex(number) + " " + nameOf(number),
                number -> {});
        Widgets.addRow(form, Widgets.describe(comboBox, name, help), "w 0");
        return comboBox;
    }

    private String nameOf(int instrument) {
        return TextFormat.oneLine(editor.song().instruments().get(instrument).name());
    }

    private void show(String title, Edit edit) {
        // The regions are taken first: playback may move the caret while the dialog is open.
        Map<EditScope, PatternRegion> regions =
                Stream.of(EditScope.values()).collect(Collectors.toMap(each -> each, each -> each.in(editor)));
        ValueComboBox<EditScope> scope = new ValueComboBox<>(List.of(EditScope.values()), EditScope::title, each -> {})
                .showing(editor.selection().isPresent() ? EditScope.SELECTION : EditScope.PATTERN);
        Widgets.addRow(form, Widgets.describe(scope, "In", "Which notes"), "");
        Widgets.addRow(form, spareDrums, "");
        Widgets.addRow(form, drums, "w 0");
        ThemeColor.MUTED.tint(drumNames);
        form.add(Widgets.scroll(drumNames), "newline, skip, w 0, h 54!");
        form.add(problem, "newline, span, growx, w 0");
        Widgets.onChange(drums, this::showDrumNames);
        drums.setText(
                DrumGuesser.of(editor.song()).stream().map(TextFormat::hex).collect(Collectors.joining(" ")));
        JDialog dialog = Dialogs.create(owner, title, true);
        Runnable accept = () -> {
            try {
                List<Integer> spared = spareDrums.isSelected() ? drumNumbers() : List.of();
                Song edited = edit.apply(
                        editor.song(),
                        Objects.requireNonNull(regions.get(scope.value())),
                        number -> !spared.contains(number));
                if (edited.equals(editor.song())) {
                    throw new IllegalArgumentException("no note there would change");
                }
                editor.edit(title, song -> edited);
                dialog.dispose();
            } catch (IllegalArgumentException e) {
                problem.setText(UiText.sentence(e.getMessage()));
            }
        };
        Dialogs.show(dialog, form, Widgets.button("OK", title, accept), Dialogs.closeButton(dialog, "Cancel"));
    }

    private void showDrumNames() {
        try {
            drumNames.setText(drumNumbers().stream().map(this::nameOf).collect(Collectors.joining(", ")));
        } catch (IllegalArgumentException e) {
            drumNames.setText(UiText.sentence(e.getMessage()));
        }
    }

    private List<Integer> drumNumbers() {
        List<Integer> numbers = new ArrayList<>();
        for (String word : drums.getText().split("[\\s,]+", -1)) {
            if (word.matches("\\p{XDigit}{1,2}")
                    && HexFormat.fromHexDigits(word)
                            < editor.song().instruments().size()) {
                numbers.add(HexFormat.fromHexDigits(word));
            } else if (!word.isEmpty()) {
                throw new IllegalArgumentException(TextFormat.quote(word) + " is not the number of an instrument");
            }
        }
        return numbers;
    }
}
