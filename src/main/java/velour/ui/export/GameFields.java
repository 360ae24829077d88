package velour.ui.export;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import velour.io.export.ExportFormat;
import velour.io.export.ExportSetting;
import velour.song.TextFormat;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.zx.Dialect;
import velour.zx.GameOptions;

/** The rows of a form for the five options that an export and a sound bank share. */
final class GameFields {
    /** As the command line writes it; the others are the colours' numbers. */
    static final String BASIC_BORDER = "basic";

    private static final List<String> COLOURS =
            List.of("black", "blue", "red", "magenta", "green", "cyan", "yellow", "white");
    /** Every choice that differs: any key includes Space. */
    private static final List<String> STOPS =
            List.of("keys", "space", "kempston", "keys, kempston", "space, kempston", "none");

    private final Map<ExportSetting, List<JComponent>> rows = new EnumMap<>(ExportSetting.class);
    private final ValueComboBox<String> border;
    private final ValueComboBox<String> stop;
    private final JTextField slice = new JTextField();
    private final JTextField prefix = new JTextField();
    private final ValueComboBox<Dialect> dialect;

    /** Adds the rows to a form of three columns. */
    GameFields(JPanel form, String initialBorder, String stopHint, Runnable changed) {
        List<String> borders = Stream.concat(
                        Stream.of(BASIC_BORDER),
                        IntStream.range(0, COLOURS.size()).mapToObj(String::valueOf))
                .toList();
        border = new ValueComboBox<>(borders, GameFields::borderName, chosen -> changed.run()).showing(initialBorder);
        stop = new ValueComboBox<>(STOPS, UiText::sentence, chosen -> changed.run());
        dialect = new ValueComboBox<>(List.of(Dialect.values()), TextFormat::of, chosen -> changed.run());
        prefix.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "velour");
        Widgets.onChange(slice, changed);
        Widgets.onChange(prefix, changed);
        rows.put(ExportSetting.BORDER, Widgets.addRow(form, border, "Border", "its colour while sound plays"));
        rows.put(ExportSetting.STOP, Widgets.addRow(form, stop, "Stop", stopHint));
        rows.put(ExportSetting.SLICE, Widgets.addRow(form, slice, "Slice", "ms a call; empty for all of it"));
        rows.put(ExportSetting.PREFIX, Widgets.addRow(form, prefix, "Prefix", "the start of every label"));
        rows.put(ExportSetting.DIALECT, Widgets.addRow(form, dialect, "Dialect", "sdcc and z88dk add a C header"));
    }

    private static String borderName(String choice) {
        return choice.equals(BASIC_BORDER) ? "BASIC's" : choice + " " + COLOURS.get(Integer.parseInt(choice));
    }

    /** Shows only the rows that a format takes. */
    void showFor(ExportFormat format) {
        rows.forEach((setting, parts) -> parts.forEach(part -> part.setVisible(format.takes(setting))));
    }

    /** Returns the values that a format takes; an IllegalArgumentException names a wrong one. */
    GameOptions options(ExportFormat format) {
        GameOptions options = GameOptions.defaults();
        if (format.takes(ExportSetting.BORDER)) {
            options = options.withBorder(border.value());
        }
        if (format.takes(ExportSetting.STOP)) {
            options = options.withStop(stop.value());
        }
        if (format.takes(ExportSetting.SLICE) && !slice.getText().isBlank()) {
            options = options.withSlice(UiText.parseWhole("the slice in milliseconds", slice.getText(), 2, 1000));
        }
        if (format.takes(ExportSetting.PREFIX) && !prefix.getText().isBlank()) {
            options = options.withPrefix(prefix.getText().strip());
        }
        return format.takes(ExportSetting.DIALECT) ? options.withDialect(dialect.value()) : options;
    }

    /** Clears what was typed. */
    void clearText() {
        slice.setText("");
        prefix.setText("");
    }
}
