package velour.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.Timer;

/** A combo box of values that tells only of the user's choices, and shows their names as plain text. */
public final class Picker<T> extends JComboBox<T> {
    private static final int TYPING_PAUSE_MILLIS = 1000;

    private final StringBuilder typed = new StringBuilder();
    private boolean showing;

    public Picker(List<? extends T> choices, Function<T, String> name, Consumer<T> chosen) {
        choices.forEach(this::addItem);
        setMaximumRowCount(16);
        JLabel label = Widgets.label("");
        label.setOpaque(true);
        setRenderer((list, value, index, selected, focused) -> {
            label.setText(value == null ? "" : name.apply(value));
            label.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            label.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            return label;
        });
        // Typing picks by the name that is shown, which need not be the value's own text.
        Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> typed.setLength(0));
        pause.setRepeats(false);
        setKeySelectionManager((key, model) -> {
            pause.restart();
            String start = typed.append(key).toString();
            return IntStream.range(0, getItemCount())
                    .filter(i -> name.apply(getItemAt(i)).regionMatches(true, 0, start, 0, start.length()))
                    .findFirst()
                    .orElse(-1);
        });
        addActionListener(event -> {
            if (!showing) {
                chosen.accept(value());
            }
        });
    }

    /** Opening the list starts a new name. */
    @Override
    public void firePopupMenuWillBecomeVisible() {
        typed.setLength(0);
        super.firePopupMenuWillBecomeVisible();
    }

    public T value() {
        return getItemAt(getSelectedIndex());
    }

    public Picker<T> showing(T value) {
        showing = true;
        setSelectedItem(value);
        showing = false;
        return this;
    }
}
