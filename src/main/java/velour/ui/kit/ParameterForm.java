package velour.ui.kit;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import velour.song.Parameter;
import velour.song.TextFormat;

/** A form built from declared parameters: a voice's, or a noise's. */
public final class ParameterForm extends JPanel {
    /** What the form shows and changes. */
    public interface Values {
        <T> T get(Parameter<T> parameter);

        /** Changes a value, or throws an IllegalArgumentException. Changes with one gesture belong together. */
        <T> void set(Parameter<T> parameter, T value, Object gesture);

        /** Shows why a value was not taken; empty text takes that back. */
        void complain(String message);

        /** Lets the user choose a sound file for a recording. */
        default void loadRecording() {}
    }

    private final Values values;
    private final List<Runnable> refreshers = new ArrayList<>();

    public ParameterForm(List<Parameter<?>> parameters, Values values) {
        super(new MigLayout("insets 0, fillx, gap 6 4, hidemode 3", "[72::][0:60:, grow, fill][70!, fill][pref!]"));
        this.values = values;
        for (Parameter<?> parameter : parameters) {
            addParameter(parameter, UiText.sentence(parameter.key()));
        }
        refresh();
    }

    /** Shows the values as they are now. */
    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private void addParameter(Parameter<?> parameter, String name) {
        if (parameter instanceof Parameter.Real real) {
            addNumber(
                    name,
                    real.help(),
                    new NumberRow.Range(real.min(), real.max(), false, real.unit()),
                    () -> values.get(real),
                    (value, gesture) -> values.set(real, value, gesture));
        } else if (parameter instanceof Parameter.Whole whole) {
            addNumber(
                    name,
                    whole.help(),
                    new NumberRow.Range(whole.min(), whole.max(), true, whole.unit()),
                    () -> values.get(whole),
                    (value, gesture) -> values.set(whole, (int) value, gesture));
        } else if (parameter instanceof Parameter.Flag flag) {
            JCheckBox box = Widgets.describe(new JCheckBox(), name, flag.help());
            box.addActionListener(event -> values.set(flag, box.isSelected(), new Object()));
            box.addMouseListener(new MouseAdapter() {
                @Override
                public void mouseReleased(MouseEvent event) {
                    Widgets.keysHome(box).ifPresent(JComponent::requestFocusInWindow); // or Space would tick it again
                }
            });
            refreshers.add(() -> box.setSelected(values.get(flag)));
            Widgets.addRow(this, box, "span");
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            addChoice(choice, name);
        } else if (parameter instanceof Parameter.Bank bank) {
            OscillatorTable table = Widgets.describe(new OscillatorTable(bank, values), name, bank.help());
            refreshers.add(table::refresh);
            add(table, "newline, span, growx");
        } else {
            JButton load = Widgets.button("Load a sound…", parameter.help(), values::loadRecording);
            load.setName(name);
            refreshers.add(() -> load.setText(values.get(parameter) + ". Load a sound…"));
            Widgets.addRow(this, load, "span, wmin 0");
        }
    }

    private void addNumber(
            String name, String help, NumberRow.Range range, DoubleSupplier value, NumberRow.NumberSink sink) {
        NumberRow row = new NumberRow(name, help, range, value, sink, values::complain);
        refreshers.add(row::refresh);
        JLabel label = Widgets.label(name);
        label.setLabelFor(row.field);
        label.setToolTipText(help);
        add(label, "newline");
        add(row.slider, "wmin 0");
        add(row.field, "wmin 0");
        add(Widgets.label(range.unit(), ThemeColor.MUTED));
    }

    private <E extends Enum<E>> void addChoice(Parameter.Choice<E> choice, String name) {
        ValueComboBox<E> comboBox =
                new ValueComboBox<>(choice.choices(), TextFormat::of, value -> values.set(choice, value, new Object()));
        refreshers.add(() -> comboBox.showing(values.get(choice)));
        Widgets.addRow(this, Widgets.describe(comboBox, name, choice.help()), "span, wmin 0");
    }
}
