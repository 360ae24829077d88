package velour.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.Timer;

/** A combo box of values that tells only of the user's choices, and shows their names as plain text. */
public final class ValueComboBox<T> extends JComboBox<T> {
    private static final int TYPING_PAUSE_MILLIS = 1000;

    private final StringBuilder typed = new StringBuilder();
    private final Consumer<T> chosen;
    private boolean showing;
    /** What was selected when the list opened, or -1 while it is closed. Moving through an open list chooses nothing. */
    private int openedAt = -1;

    public ValueComboBox(List<? extends T> choices, Function<T, String> name, Consumer<T> chosen) {
        this.chosen = chosen;
        choices.forEach(this::addItem);
        setMaximumRowCount(16);
        JLabel label = Widgets.label("");
        label.setOpaque(true);
        setRenderer((list, value, index, selected, focused) -> {
            label.setFont(list.getFont());
            label.setText(value == null ? "" : name.apply(value));
            label.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            label.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            return label;
        });
        // Typing picks by the name that is shown, which need not be the value's own text.
        Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> typed.setLength(0));
        pause.setRepeats(false);
        setKeySelectionManager((key, model) -> {
            if (!isPopupVisible() && Widgets.keysHome(this).isPresent()) {
                return -1; // in the main window, letters are the piano's
            }
            pause.restart();
            String start = typed.append(key).toString();
            return IntStream.range(0, getItemCount())
                    .filter(i -> name.apply(getItemAt(i)).regionMatches(true, 0, start, 0, start.length()))
                    .findFirst()
                    .orElse(-1);
        });
        addActionListener(event -> {
            if (!showing && openedAt < 0) {
                chosen.accept(value());
            }
        });
    }

    /** Opening the list starts a new name. */
    @Override
    public void firePopupMenuWillBecomeVisible() {
        typed.setLength(0);
        openedAt = getSelectedIndex();
        super.firePopupMenuWillBecomeVisible();
    }

    @Override
    public void firePopupMenuCanceled() {
        if (openedAt >= 0) {
            setSelectedIndex(openedAt);
        }
        super.firePopupMenuCanceled();
    }

    @Override
    public void firePopupMenuWillBecomeInvisible() {
        super.firePopupMenuWillBecomeInvisible();
        boolean changed = openedAt >= 0 && getSelectedIndex() != openedAt;
        openedAt = -1;
        if (isFocusOwner()) {
            Widgets.keysHome(this).ifPresent(JComponent::requestFocusInWindow);
        }
        if (changed) {
            chosen.accept(value());
        }
    }

    public T value() {
        return getItemAt(getSelectedIndex());
    }

    public ValueComboBox<T> showing(T value) {
        if (openedAt < 0) {
            showing = true;
            setSelectedItem(value);
            showing = false;
        }
        return this;
    }
}
