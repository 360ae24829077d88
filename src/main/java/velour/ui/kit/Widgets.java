package velour.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import velour.song.TextFormat;

/** Makes controls that have a name for screen readers and a tooltip, and that never take users' text for HTML. */
public final class Widgets {
    /** In characters. A menu cannot scroll sideways. */
    private static final int LONGEST_ITEM = 90;

    private static final String KEYS_HOME = "velour.keysHome";

    private Widgets() {}

    /** Names a control, and gives it a tooltip. */
    public static <C extends JComponent> C describe(C component, String name, String tooltip) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        component.setToolTipText(tooltip);
        return component;
    }

    /** Makes a label or a menu item show its text as it is. */
    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    public static JLabel label(String text, ThemeColor themeColor) {
        JLabel label = label(text);
        themeColor.tint(label);
        return label;
    }

    /** Returns the title of a panel. */
    public static JLabel heading(String text) {
        JLabel label = label(text.toUpperCase(Locale.ROOT), ThemeColor.MUTED);
        label.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
        return label;
    }

    /** Returns text that wraps and can be selected. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setBorder(BorderFactory.createEmptyBorder());
        return area;
    }

    /** Returns a paragraph for a scroll pane. Tab reaches it, so that keys can scroll it, and Enter passes it by. */
    public static JTextArea report(String name) {
        JTextArea area = paragraph("");
        area.setName(name);
        area.getAccessibleContext().setAccessibleName(name);
        area.setFocusable(true);
        area.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        area.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "none");
        freeTab(area);
        return area;
    }

    /** Shows a paragraph's new text from its start. */
    public static void say(JTextArea paragraph, String text, ThemeColor themeColor) {
        paragraph.setText(text);
        paragraph.setCaretPosition(0);
        themeColor.tint(paragraph);
    }

    /** Makes Tab leave a text area or a table, as it leaves other controls. */
    public static void freeTab(JComponent control) {
        control.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        control.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    }

    public static JButton button(String text, String tooltip, Runnable action) {
        JButton button = describe(new JButton(text), text, tooltip);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Returns buttons side by side, from the left. */
    public static JPanel buttonRow(AbstractButton... buttons) {
        JPanel row = new JPanel(new MigLayout("insets 0"));
        Stream.of(buttons).forEach(button -> row.add(button, "wmin 80"));
        return row;
    }

    /** Makes a button flat. A click leaves the focus in the grid, but Tab still reaches it. */
    public static <B extends AbstractButton> B flat(B button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setRequestFocusEnabled(false);
        return button;
    }

    public static JMenuItem menuItem(String text, Runnable action) {
        JMenuItem item = plain(new JMenuItem());
        item.setText(UiText.shortened(TextFormat.oneLine(text), LONGEST_ITEM));
        item.addActionListener(event -> action.run());
        return item;
    }

    /** Adds a row to a form of two columns; the label is the control's name. */
    public static void addRow(JPanel form, JComponent control, String constraints) {
        JLabel label = label(control.getName());
        label.setLabelFor(control);
        form.add(label, "newline");
        form.add(control, constraints);
    }

    /** Names a control and adds it to a form of three columns: name, control and hint. Returns the three. */
    public static List<JComponent> addRow(JPanel form, JComponent control, String name, String hint) {
        addRow(form, describe(control, name, name + ": " + hint), "");
        JComponent label = (JComponent) form.getComponent(form.getComponentCount() - 2);
        JLabel note = label(hint, ThemeColor.MUTED);
        form.add(note, "wmin 0");
        return List.of(label, control, note);
    }

    /** Returns a scroll pane with no border. */
    public static JScrollPane scroll(JComponent view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        return pane;
    }

    /** Runs an action now and after each change of zoom or theme, for sizes and fonts that are set by hand. */
    public static void onRestyle(JComponent component, Runnable action) {
        component.addPropertyChangeListener("UI", event -> action.run());
        action.run();
    }

    /** Says where the keys go when a drop-down inside a part of a window has been used. */
    public static void setKeysHome(JComponent part, JComponent home) {
        part.putClientProperty(KEYS_HOME, home);
    }

    static Optional<JComponent> keysHome(Component control) {
        return Stream.iterate(control, Objects::nonNull, Component::getParent)
                .map(part -> part instanceof JComponent inner ? inner.getClientProperty(KEYS_HOME) : null)
                .filter(Objects::nonNull)
                .map(JComponent.class::cast)
                .findFirst();
    }

    /** Runs an action after each change to a field's text. */
    public static void onChange(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    /** Shows a context menu for the mouse and the menu key; {@code prepare} first takes the place of a click. */
    public static void contextMenu(JComponent component, Consumer<Point> prepare, Supplier<JPopupMenu> menu) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (event.isPopupTrigger()) {
                    prepare.accept(event.getPoint());
                    menu.get().show(component, event.getX(), event.getY());
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                mousePressed(event); // Windows asks on release
            }
        });
        for (String key : List.of("CONTEXT_MENU", "shift F10")) {
            onKey(component, key, () -> {
                Rectangle visible = component.getVisibleRect();
                menu.get().show(component, visible.x + visible.width / 3, visible.y + visible.height / 2);
            });
        }
    }

    /** Runs an action for a key, named as for a KeyStroke, while the component has the focus. */
    public static void onKey(JComponent component, String key, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }
}
