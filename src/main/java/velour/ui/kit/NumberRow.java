package velour.ui.kit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import velour.song.TextFormat;

/** A slider with a field beside it, for one number. One drag is one gesture. */
final class NumberRow {
    private static final int STEPS = 1000;
    /** A range wider than this is spread by a curve, so that its small values can be reached. */
    private static final double WIDE = 500;

    /** Takes a number, or throws an IllegalArgumentException. */
    interface NumberSink {
        void accept(double value, Object gesture);
    }

    /** What the number may be. A place in time, in ms, is as likely anywhere in its range, so it gets no curve. */
    record Range(double min, double max, boolean whole, String unit) {
        private double curve() {
            return max - min > WIDE && !unit.equals("ms") ? 4 : 1;
        }

        int steps() {
            return whole && max - min <= STEPS ? (int) (max - min) : STEPS;
        }

        int stepOf(double value) {
            return (int) Math.round(steps() * Math.pow((value - min) / (max - min), 1 / curve()));
        }

        double valueAt(int step) {
            double exact = min + (max - min) * Math.pow((double) step / steps(), curve());
            double rounded = new BigDecimal(exact).round(new MathContext(3)).doubleValue();
            return step == steps() ? max : Math.max(min, Math.min(max, whole ? Math.rint(rounded) : rounded));
        }
    }

    final JSlider slider;
    final JTextField field = new JTextField();
    private final Range range;
    private final DoubleSupplier value;
    private final TextBinding text;
    private Object gesture = new Object();
    private boolean busy;

    NumberRow(String name, String help, Range range, DoubleSupplier value, NumberSink sink, Consumer<String> complain) {
        this.range = range;
        this.value = value;
        String tooltip = help + " (" + TextFormat.of(range.min()) + " to " + TextFormat.of(range.max()) + ")";
        slider = Widgets.describe(
                new JSlider(0, range.steps(), range.stepOf(value.getAsDouble())), name + " slider", tooltip);
        Widgets.describe(field, name, tooltip).setHorizontalAlignment(SwingConstants.RIGHT);
        TextBinding.TextSink typed = (entry, visit) -> sink.accept(
                range.whole()
                        ? UiText.parseWhole(name, entry, (int) range.min(), (int) range.max())
                        : UiText.parseNumber(name, entry),
                visit);
        text = new TextBinding(field, () -> UiText.number(value.getAsDouble()), typed, complain).allOrNothing();
        slider.addChangeListener(event -> {
            if (!busy) {
                slide(sink, complain);
            }
        });
    }

    private void slide(NumberSink sink, Consumer<String> complain) {
        busy = true;
        try {
            // A press alone reports a change too, and must not round a value that was typed.
            if (slider.getValue() != range.stepOf(value.getAsDouble())) {
                sink.accept(range.valueAt(slider.getValue()), gesture);
            }
        } catch (IllegalArgumentException e) {
            complain.accept(UiText.sentence(e.getMessage()));
        } finally {
            busy = false;
        }
        gesture = slider.getValueIsAdjusting() ? gesture : new Object();
    }

    void refresh() {
        text.refresh();
        if (!busy) {
            busy = true;
            slider.setValue(range.stepOf(value.getAsDouble()));
            busy = false;
        }
    }
}
