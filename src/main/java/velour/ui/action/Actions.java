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
import velour.ui.kit.LineIcon;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** What each command does, and the menu items and buttons that run it. */
public final class Actions {
    public final Keymap keymap;

    private final Session session;
    private final Map<EditorCommand, Runnable> handlers = new EnumMap<>(EditorCommand.class);
    private final Map<EditorCommand, Runnable> selectingHandlers = new EnumMap<>(EditorCommand.class);
    private final Map<EditorCommand, BooleanSupplier> checks = new EnumMap<>(EditorCommand.class);
    private final Map<EditorCommand, BooleanSupplier> conditions = new EnumMap<>(EditorCommand.class);
    private final Map<EditorCommand, Supplier<String>> details = new EnumMap<>(EditorCommand.class);
    private final Map<MenuSection, List<Supplier<JMenu>>> submenus = new EnumMap<>(MenuSection.class);

    private final Map<Component, Map<EditorCommand, EditorCommand>> substitutes = new HashMap<>();

    public Actions(Session session) {
        this.session = session;
        this.keymap = new Keymap(session);
    }

    public void on(EditorCommand command, Runnable handler) {
        handlers.put(command, handler);
    }

    /** Adds a command that makes sense only at times. */
    public void on(EditorCommand command, BooleanSupplier when, Runnable handler) {
        on(command, handler);
        conditions.put(command, when);
    }

    /** Adds a command that shows a tick. */
    public void choice(EditorCommand command, BooleanSupplier chosen, Runnable handler) {
        on(command, handler);
        checks.put(command, chosen);
    }

    /** Adds a command that switches something on and off. */
    public void toggle(EditorCommand command, BooleanSupplier state, Consumer<Boolean> setter) {
        choice(command, state, () -> setter.accept(!state.getAsBoolean()));
    }

    /** Adds a command that switches a setting on and off. */
    public void toggle(EditorCommand command, Settings.Key<Boolean> setting) {
        toggle(command, () -> session.settings.get(setting), on -> session.set(setting, on));
    }

    /** Says what a command's key does with Shift. */
    public void withShift(EditorCommand command, Runnable handler) {
        selectingHandlers.put(command, handler);
    }

    /** Makes the keys of some commands run others while a control has the focus, as Delete does in a list. */
    public void substitute(Component control, Map<EditorCommand, EditorCommand> meanings) {
        substitutes.put(control, meanings);
    }

    EditorCommand meaningIn(Component control, EditorCommand command) {
        return substitutes.getOrDefault(control, Map.of()).getOrDefault(command, command);
    }

    /** Adds words to a command's name in menus. */
    public void detail(EditorCommand command, Supplier<String> words) {
        details.put(command, words);
    }

    /** Ends a section with a submenu, made anew each time that it is shown. */
    public void submenu(MenuSection section, Supplier<JMenu> menu) {
        submenus.computeIfAbsent(section, unused -> new ArrayList<>()).add(menu);
    }

    public void run(EditorCommand command) {
        if (isEnabled(command)) {
            session.attempt(Objects.requireNonNull(handlers.get(command), command.title()));
        }
    }

    void runWithShift(EditorCommand command) {
        selectingHandlers.getOrDefault(command, () -> {}).run();
    }

    /** Returns the commands that do nothing yet. */
    public Set<EditorCommand> unhandled() {
        return Stream.of(EditorCommand.values())
                .filter(command -> !handlers.containsKey(command))
                .collect(Collectors.toSet());
    }

    /** Returns every command, and every item of the submenus, in the order of the menus. */
    public List<MenuEntry> entries() {
        List<MenuEntry> entries = new ArrayList<>();
        for (MenuSection section : MenuSection.values()) {
            Stream.of(EditorCommand.values())
                    .filter(command -> command.section() == section)
                    .forEach(command -> entries.add(new MenuEntry(
                            command.title(),
                            section.menu(),
                            keymap.text(command),
                            isEnabled(command),
                            () -> run(command))));
            submenus.getOrDefault(section, List.of())
                    .forEach(submenu -> addItems(submenu.get(), section.menu(), entries));
        }
        return entries;
    }

    private static void addItems(JMenu menu, String parent, List<MenuEntry> entries) {
        String path = parent + " > " + menu.getText();
        for (Component part : menu.getMenuComponents()) {
            if (part instanceof JMenu submenu) {
                addItems(submenu, path, entries);
            } else if (part instanceof JMenuItem item) {
                entries.add(new MenuEntry(item.getText(), path, "", item.isEnabled(), () -> item.doClick(0)));
            }
        }
    }

    private boolean isEnabled(EditorCommand command) {
        return conditions.getOrDefault(command, () -> true).getAsBoolean();
    }

    /** Returns a button for a command; one that shows a tick stays pressed. */
    public AbstractButton button(EditorCommand command, LineIcon icon, ThemeColor themeColor) {
        BooleanSupplier check = checks.get(command);
        AbstractButton button = Widgets.flat(check == null ? new JButton() : new JToggleButton());
        button.setIcon(icon.icon(themeColor));
        Widgets.describe(button, command.title(), command.title());
        button.addActionListener(event -> run(command));
        button.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                button.setToolTipText(
                        command.title() + (keymap.keys(command).isEmpty() ? "" : " (" + keymap.text(command) + ")"));
            }
        });
        session.listen(() -> {
            button.setEnabled(isEnabled(command));
            button.setSelected(check != null && check.getAsBoolean());
        });
        return button;
    }

    /** Returns the menu bar. A menu is filled when it opens, so it is always current and costs nothing at the start. */
    public JMenuBar menuBar() {
        JMenuBar bar = new JMenuBar();
        Stream.of(MenuSection.values()).map(MenuSection::menu).distinct().forEach(name -> {
            MenuSection[] sections = Stream.of(MenuSection.values())
                    .filter(section -> section.menu().equals(name))
                    .toArray(MenuSection[]::new);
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

    public JPopupMenu popup(MenuSection... sections) {
        JPopupMenu menu = new JPopupMenu();
        fill(menu, sections);
        return menu;
    }

    private void fill(JPopupMenu menu, MenuSection... sections) {
        menu.removeAll();
        for (MenuSection section : sections) {
            if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            Stream.of(EditorCommand.values())
                    .filter(command -> command.section() == section)
                    .forEach(command -> menu.add(item(command)));
            submenus.getOrDefault(section, List.of()).forEach(submenu -> menu.add(submenu.get()));
        }
    }

    private JMenuItem item(EditorCommand command) {
        BooleanSupplier check = checks.get(command);
        JMenuItem item = check == null ? new PlainItem() : new CheckItem();
        item.setSelected(check != null && check.getAsBoolean());
        item.setText(
                (command.title() + " " + details.getOrDefault(command, () -> "").get()).strip());
        item.setEnabled(isEnabled(command));
        keymap.keys(command).stream().findFirst().ifPresent(item::setAccelerator);
        item.addActionListener(event -> run(command));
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
