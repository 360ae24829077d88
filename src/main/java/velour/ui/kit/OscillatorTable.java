package velour.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Parameter;

/** The oscillators of a ring voice, a row each. */
final class OscillatorTable extends JPanel {
    private final Parameter.Bank bank;
    private final ParameterForm.Values values;
    private final List<Runnable> refreshers = new ArrayList<>();
    private int shown;

    OscillatorTable(Parameter.Bank bank, ParameterForm.Values values) {
        super(new MigLayout("insets 0, fillx, gap 6 4", "[72::][52!, fill][0:40:, grow, fill][58!, fill][]"));
        this.bank = bank;
        this.values = values;
    }

    void refresh() {
        if (shown != oscillators().size()) {
            rebuild();
        }
        refreshers.forEach(Runnable::run);
    }

    private List<Oscillator> oscillators() {
        return values.get(bank).list();
    }

    /** A row that has just been removed may still ask for its oscillator, as it loses the focus. */
    private Oscillator at(int index) {
        return oscillators().get(Math.min(index, oscillators().size() - 1));
    }

    private void rebuild() {
        shown = oscillators().size();
        removeAll();
        refreshers.clear();
        add(Widgets.label("Ratio", ThemeColor.MUTED), "skip");
        add(Widgets.label("Duty", ThemeColor.MUTED), "span 2");
        add(button(
                LineIcon.ADD,
                "Add an oscillator",
                shown < Oscillators.MAX,
                list -> list.add(new Oscillator(list.size() + 1, 0.25))));
        for (int i = 0; i < shown; i++) {
            addRow(i);
        }
        revalidate();
        repaint();
    }

    private void addRow(int i) {
        String name = "Oscillator " + (i + 1);
        JTextField ratio = Widgets.describe(new JTextField(), name + " ratio", "Its frequency over the note's");
        ratio.setHorizontalAlignment(SwingConstants.RIGHT);
        TextBinding ratioText = new TextBinding(
                        ratio,
                        () -> UiText.number(at(i).ratio()),
                        (text, gesture) -> change(
                                gesture,
                                list -> list.set(i, new Oscillator(UiText.parseNumber("ratio", text), at(i).duty()))),
                        values::complain)
                .allOrNothing();
        NumberRow duty = new NumberRow(
                name + " duty",
                "The share of each period that is 1",
                new NumberRow.Range(0, 1, false, ""),
                () -> at(i).duty(),
                (value, gesture) -> change(gesture, list -> list.set(i, new Oscillator(at(i).ratio(), value))),
                values::complain);
        refreshers.add(ratioText::refresh);
        refreshers.add(duty::refresh);
        add(Widgets.label(name), "newline");
        add(ratio, "wmin 0");
        add(duty.slider, "wmin 0");
        add(duty.field, "wmin 0");
        add(button(LineIcon.REMOVE, "Remove oscillator " + (i + 1), shown > Oscillators.MIN, list -> list.remove(i)));
    }

    private JButton button(LineIcon icon, String name, boolean enabled, Consumer<List<Oscillator>> edit) {
        JButton button = Widgets.flat(Widgets.describe(new JButton(icon.icon(ThemeColor.TEXT)), name, name));
        button.setEnabled(enabled);
        button.addActionListener(event -> change(new Object(), edit));
        return button;
    }

    private void change(Object gesture, Consumer<List<Oscillator>> edit) {
        List<Oscillator> list = new ArrayList<>(oscillators());
        edit.accept(list);
        values.set(bank, new Oscillators(list), gesture);
    }
}
