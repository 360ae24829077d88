package velour.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Ties a text field to a value. Each keystroke that leaves valid text takes effect at once, so there is never typing
 * that a save or an export would miss; one visit to the field is one undo step.
 */
public final class TextBinding {
    /** Takes the text, or throws an IllegalArgumentException that says what is allowed. */
    public interface TextSink {
        void accept(String text, Object gesture);
    }

    private final JTextComponent field;
    private final Supplier<String> value;
    private final TextSink sink;
    private final Consumer<String> complain;
    private Object gesture = new Object();
    /** The value's text when it was last seen; a different one has come from elsewhere, such as an undo. */
    private String known = "";

    /** The value's text when this visit began. */
    private String before = "";

    private boolean allOrNothing;
    private boolean busy;
    private boolean checkQueued;

    public TextBinding(JTextComponent field, Supplier<String> value, TextSink sink, Consumer<String> complain) {
        this.field = field;
        this.value = value;
        this.sink = sink;
        this.complain = complain;
        Widgets.onChange(field, this::typed);
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    leave();
                }
            }
        });
        if (field instanceof JTextField line) {
            line.addActionListener(event -> leave());
        }
        settle();
    }

    /** For numbers: text that ends up refused restores the old value, so that a refused 300 does not leave 30. */
    public TextBinding allOrNothing() {
        allOrNothing = true;
        return this;
    }

    /** Shows the value if it has changed. */
    public void refresh() {
        if (!busy && !value.get().equals(known)) {
            settle();
        }
    }

    /** Waits for the end of the keystroke: typing over a selection first removes it, and that is no edit. */
    private void typed() {
        if (!busy && !checkQueued) {
            checkQueued = true;
            SwingUtilities.invokeLater(this::apply);
        }
    }

    private void apply() {
        if (!checkQueued) {
            return;
        }
        checkQueued = false;
        busy = true;
        try {
            sink.accept(field.getText(), gesture);
            known = value.get();
            mark(null);
        } catch (IllegalArgumentException e) {
            mark(UiText.sentence(e.getMessage()));
        } finally {
            busy = false;
        }
    }

    /** Ends a visit. The complaint about refused text stays, to say why it has gone. */
    private void leave() {
        apply();
        if (field.getClientProperty(FlatClientProperties.OUTLINE) != null) {
            field.putClientProperty(FlatClientProperties.OUTLINE, null);
            if (allOrNothing && !known.equals(before)) {
                field.setText(before);
            }
        }
        settle();
    }

    private void settle() {
        apply();
        busy = true;
        gesture = new Object();
        known = value.get();
        before = known;
        if (!field.getText().equals(known)) {
            field.setText(known);
            field.setCaretPosition(0);
        }
        mark(null);
        busy = false;
    }

    private void mark(@Nullable String problem) {
        if (problem != null || field.getClientProperty(FlatClientProperties.OUTLINE) != null) {
            complain.accept(problem == null ? "" : problem);
        }
        field.putClientProperty(
                FlatClientProperties.OUTLINE, problem == null ? null : FlatClientProperties.OUTLINE_ERROR);
    }
}
