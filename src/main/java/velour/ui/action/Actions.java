package velour.ui.action;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import velour.edit.Settings;
import velour.ui.kit.Glyph;
import velour.ui.kit.Ink;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** What each command does, and the menu items and buttons that run it. */
public final class Actions {
    public final Keymap keymap;

    private final Session session;
    private final Map<Op, Runnable> handlers = new EnumMap<>(Op.class);
    private final Map<Op, Runnable> selectingHandlers = new EnumMap<>(Op.class);
    private final Map<Op, BooleanSupplier> checks = new EnumMap<>(Op.class);
    private final Map<Op, BooleanSupplier> conditions = new EnumMap<>(Op.class);
    private final Map<Op, Supplier<String>> details = new EnumMap<>(Op.class);
    private final Map<Section, List<Supplier<JMenu>>> submenus = new EnumMap<>(Section.class);

    private final Map<Component, Map<Op, Op>> substitutes = new HashMap<>();

    public Actions(Session session) {
        this.session = session;
        this.keymap = new Keymap(session);
    }

    public void on(Op op, Runnable handler) {
        handlers.put(op, handler);
    }

    /** Adds a command that makes sense only at times. */
    public void on(Op op, BooleanSupplier when, Runnable handler) {
        on(op, handler);
        conditions.put(op, when);
    }

    /** Adds a command that shows a tick. */
    public void choice(Op op, BooleanSupplier chosen, Runnable handler) {
        on(op, handler);
        checks.put(op, chosen);
    }

    /** Adds a command that switches something on and off. */
    public void toggle(Op op, BooleanSupplier state, Consumer<Boolean> setter) {
        choice(op, state, () -> setter.accept(!state.getAsBoolean()));
    }

    /** Adds a command that switches a setting on and off. */
    public void toggle(Op op, Settings.Key<Boolean> setting) {
        toggle(op, () -> session.settings.get(setting), on -> session.set(setting, on));
    }

    /** Says what a command's key does with Shift. */
    public void withShift(Op op, Runnable handler) {
        selectingHandlers.put(op, handler);
    }

    /** Makes the keys of some commands run others while a control has the focus, as Delete does in a list. */
    public void substitute(Component control, Map<Op, Op> meanings) {
        substitutes.put(control, meanings);
    }

    Op meaningIn(Component control, Op op) {
        return substitutes.getOrDefault(control, Map.of()).getOrDefault(op, op);
    }

    /** Adds words to a command's name in menus. */
    public void detail(Op op, Supplier<String> words) {
        details.put(op, words);
    }

    /** Ends a section with a submenu, made anew each time that it is shown. */
    public void submenu(Section section, Supplier<JMenu> menu) {
        submenus.computeIfAbsent(section, unused -> new ArrayList<>()).add(menu);
    }

    public void run(Op op) {
        if (isEnabled(op)) {
            session.attempt(Objects.requireNonNull(handlers.get(op), op.title()));
        }
    }

    void runWithShift(Op op) {
        selectingHandlers.getOrDefault(op, () -> {}).run();
    }

    /** Returns the commands that do nothing yet. */
    public Set<Op> unhandled() {
        return Stream.of(Op.values()).filter(op -> !handlers.containsKey(op)).collect(Collectors.toSet());
    }

    /** Returns every command, and every item of the submenus, in the order of the menus. */
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (Section section : Section.values()) {
            Stream.of(Op.values())
                    .filter(op -> op.section() == section)
                    .forEach(op -> commands.add(
                            new Command(op.title(), section.menu(), keymap.text(op), isEnabled(op), () -> run(op))));
            submenus.getOrDefault(section, List.of())
                    .forEach(submenu -> addItems(submenu.get(), section.menu(), commands));
        }
        return commands;
    }

    private static void addItems(JMenu menu, String parent, List<Command> commands) {
        String path = parent + " > " + menu.getText();
        for (Component part : menu.getMenuComponents()) {
            if (part instanceof JMenu submenu) {
                addItems(submenu, path, commands);
            } else if (part instanceof JMenuItem item) {
                commands.add(new Command(item.getText(), path, "", item.isEnabled(), () -> item.doClick(0)));
            }
        }
    }

    private boolean isEnabled(Op op) {
        return conditions.getOrDefault(op, () -> true).getAsBoolean();
    }

    /** Returns a button for a command; one that shows a tick stays pressed. */
    public AbstractButton button(Op op, Glyph glyph, Ink ink) {
        BooleanSupplier check = checks.get(op);
        AbstractButton button = Widgets.flat(check == null ? new JButton() : new JToggleButton());
        button.setIcon(glyph.icon(ink));
        Widgets.describe(button, op.title(), op.title());
        button.addActionListener(event -> run(op));
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                button.setToolTipText(op.title() + (keymap.keys(op).isEmpty() ? "" : " (" + keymap.text(op) + ")"));
            }
        });
        session.listen(() -> {
            button.setEnabled(isEnabled(op));
            button.setSelected(check != null && check.getAsBoolean());
        });
        return button;
    }

    /** Returns the menu bar. A menu is filled when it opens, so it is always current and costs nothing at the start. */
    public JMenuBar menuBar() {
        JMenuBar bar = new JMenuBar();
        Stream.of(Section.values()).map(Section::menu).distinct().forEach(name -> {
            Section[] sections = Stream.of(Section.values())
                    .filter(section -> section.menu().equals(name))
                    .toArray(Section[]::new);
            JMenu menu = new JMenu(name);
            menu.setMnemonic(name.charAt(0));
            menu.addMenuListener(new MenuListener() {
                @Override
                public void menuSelected(MenuEvent event) {
                    fill(menu.getPopupMenu(), sections);
                }

                @Override
                public void menuDeselected(MenuEvent event) {}

                @Override
                public void menuCanceled(MenuEvent event) {}
            });
            bar.add(menu);
        });
        return bar;
    }

    public JPopupMenu popup(Section... sections) {
        JPopupMenu menu = new JPopupMenu();
        fill(menu, sections);
        return menu;
    }

    private void fill(JPopupMenu menu, Section... sections) {
        menu.removeAll();
        for (Section section : sections) {
            if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            Stream.of(Op.values()).filter(op -> op.section() == section).forEach(op -> menu.add(item(op)));
            submenus.getOrDefault(section, List.of()).forEach(submenu -> menu.add(submenu.get()));
        }
    }

    private JMenuItem item(Op op) {
        BooleanSupplier check = checks.get(op);
        JMenuItem item = check == null ? new PlainItem() : new CheckItem();
        item.setSelected(check != null && check.getAsBoolean());
        item.setText((op.title() + " " + details.getOrDefault(op, () -> "").get()).strip());
        item.setEnabled(isEnabled(op));
        keymap.keys(op).stream().findFirst().ifPresent(item::setAccelerator);
        item.addActionListener(event -> run(op));
        return item;
    }

    /** Shows its key but leaves it to the router; Swing would fire it even while text is being typed. */
    private static final class PlainItem extends JMenuItem {
        @Override
        protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
            return false;
        }
    }

    private static final class CheckItem extends JCheckBoxMenuItem {
        @Override
        protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
            return false;
        }
    }
}
