package velour.ui.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.io.export.ExportSetting;
import velour.io.export.MachineExports;
import velour.machine.table.Machines;
import velour.signal.Speaker;
import velour.song.Song;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.MachineChoice;
import velour.zx.Player;

/** A control for each export setting. Only those that the chosen format takes are shown. */
final class ExportForm extends JPanel {
    private final Runnable changed;
    private final Map<ExportSetting, List<JComponent>> rows = new EnumMap<>(ExportSetting.class);
    private final Map<ExportSetting, UnaryOperator<ExportOptions>> readers = new EnumMap<>(ExportSetting.class);
    private final ValueComboBox<ExportFormat> format;
    private final ValueComboBox<MachineChoice> voices;
    private final JCheckBox exact;
    private final JTextField channels;
    private final GameFields game;
    /** Each puts a control back as it first was. */
    private final List<Runnable> resets = new ArrayList<>();

    private MachineChoice heard;
    private boolean machineImplied;

    ExportForm(MachineChoice playing, Runnable changed) {
        super(new MigLayout("insets 0, hidemode 3", "[80::][165!, fill][300, grow, fill]"));
        this.changed = changed;
        this.heard = playing;
        format = new ValueComboBox<>(
                List.of(ExportFormat.values()),
                each -> "." + each.extension() + "   " + each.title(),
                each -> formatChosen());
        Widgets.addRow(this, Widgets.describe(format, "Format", "The kind of file"), "span, gapbottom 8");

        voices = new ValueComboBox<>(MachineChoice.all(), MachineChoice::title, each -> {
                    machineImplied = false;
                    formatChosen();
                })
                .showing(playing);
        row(
                ExportSetting.ZX,
                voices,
                "Machine",
                "whose voices, or which Spectrum",
                o -> voices.value()
                        .machine()
                        .map(machine -> MachineExports.withMachine(o, machine))
                        .orElse(o));
        pick(
                ExportSetting.PLAYER,
                "Player",
                "engine: whole songs; stream: seconds",
                List.of(Player.values()),
                UiText::title,
                ExportOptions::withPlayer);
        text(ExportSetting.ORG, "Address", "where the player is loaded", "32768", (o, text) -> o.withOrg(text));
        exact = tick(
                ExportSetting.EXACT,
                "Exact",
                "The bits themselves: two levels, at the bit rate",
                ExportOptions::withExact);
        pick(
                ExportSetting.RATE,
                "Sample rate",
                "Hz",
                List.of(44_100, 48_000, 96_000, 192_000, 22_050),
                String::valueOf,
                ExportOptions::withRate);
        pick(ExportSetting.DEPTH, "Depth", "bits", List.of(16, 24), String::valueOf, ExportOptions::withDepth);
        pick(
                ExportSetting.SPEAKER,
                "Speaker",
                "piezo is a small beeper",
                List.of(Speaker.values()),
                UiText::title,
                ExportOptions::withSpeaker);
        text(
                ExportSetting.LOOPS,
                "Loops",
                "more passes of the loop",
                "0",
                (o, text) -> o.withLoops(UiText.parseWhole("the number of loops", text, 0, 100_000)));
        text(
                ExportSetting.FADE,
                "Fade",
                "seconds at the end",
                "0",
                (o, text) -> o.withFade(UiText.parseNumber("the fade", text)));
        text(
                ExportSetting.BIT_RATE,
                "Bit rate",
                "empty for the usual one",
                "",
                (o, text) ->
                        o.withBitRate(UiText.parseWhole("the bit rate", text, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE)));
        channels = text(
                ExportSetting.CHANNELS,
                "Channels",
                "such as 1, 3; empty for all",
                "",
                (o, text) -> o.withChannels(channels()));
        tick(ExportSetting.STEMS, "Stems", "A file for each channel", ExportOptions::withStems);
        game = new GameFields(this, "0", "what stops the music", changed);
        resets.add(game::clearText);
    }

    /** Takes the machine that is being heard, if that has changed since the form last showed. */
    void follow(MachineChoice playing) {
        if (!playing.equals(heard)) {
            heard = playing;
            voices.showing(playing);
            machineImplied = false;
        }
        formatChosen();
    }

    /** Clears what was typed or ticked for a song. The format, the machine and the like suit the next song too. */
    void forgetSong() {
        resets.forEach(Runnable::run);
        changed.run();
    }

    /** Returns the chosen channels, counted from 1; none means all. */
    List<Integer> channels() {
        return Stream.of(channels.getText().split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> UiText.parseWhole("a channel", word, 1, Song.MAX_CHANNELS))
                .toList();
    }

    /** Gives the chosen channels their new numbers, and drops those that get 0. */
    void renumberChannels(IntUnaryOperator newNumber) {
        try {
            channels.setText(channels().stream()
                    .map(newNumber::applyAsInt)
                    .filter(number -> number > 0)
                    .sorted()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ")));
        } catch (IllegalArgumentException e) {
            // The text names no channels, and the summary says so.
        }
    }

    ExportFormat format() {
        return format.value();
    }

    /** Shows the rows that apply, and returns their values; an IllegalArgumentException names a wrong one. */
    ExportOptions options() {
        rows.forEach((setting, parts) -> parts.forEach(part -> part.setVisible(applies(setting))));
        game.showFor(format());
        ExportOptions options = ExportOptions.defaults().withGame(game.options(format()));
        for (Map.Entry<ExportSetting, UnaryOperator<ExportOptions>> reader : readers.entrySet()) {
            options = applies(reader.getKey()) ? reader.getValue().apply(options) : options;
        }
        return options;
    }

    /** A program is for some machine, so the studio is no choice. */
    private void formatChosen() {
        if (format().isProgram() && voices.value().equals(MachineChoice.STUDIO)) {
            voices.showing(MachineChoice.of(Machines.DEFAULT));
            machineImplied = true;
        } else if (!format().isProgram() && machineImplied) {
            voices.showing(MachineChoice.STUDIO);
            machineImplied = false;
        }
        changed.run();
    }

    private boolean applies(ExportSetting setting) {
        return format().takes(setting) && !(setting.shapesPcm() && exact.isSelected());
    }

    private <T> void pick(
            ExportSetting setting,
            String name,
            String hint,
            List<T> choices,
            Function<T, String> title,
            BiFunction<ExportOptions, T, ExportOptions> set) {
        ValueComboBox<T> comboBox = new ValueComboBox<>(choices, title, each -> changed.run());
        row(setting, comboBox, name, hint, options -> set.apply(options, comboBox.value()));
    }

    private JTextField text(
            ExportSetting setting,
            String name,
            String hint,
            String initial,
            BiFunction<ExportOptions, String, ExportOptions> set) {
        JTextField field = new JTextField(initial);
        Widgets.onChange(field, changed);
        resets.add(() -> field.setText(initial));
        row(
                setting,
                field,
                name,
                hint,
                options -> field.getText().isBlank() ? options : set.apply(options, field.getText()));
        return field;
    }

    private JCheckBox tick(
            ExportSetting setting, String name, String text, BiFunction<ExportOptions, Boolean, ExportOptions> set) {
        JCheckBox box = Widgets.describe(new JCheckBox(text), name, text);
        box.addActionListener(event -> changed.run());
        resets.add(() -> box.setSelected(false));
        Widgets.addRow(this, box, "span");
        rows.put(setting, List.of((JComponent) getComponent(getComponentCount() - 2), box));
        readers.put(setting, options -> set.apply(options, box.isSelected()));
        return box;
    }

    private void row(
            ExportSetting setting, JComponent control, String name, String hint, UnaryOperator<ExportOptions> reader) {
        rows.put(setting, Widgets.addRow(this, control, name, hint));
        readers.put(setting, reader);
    }
}
