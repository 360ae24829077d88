package velour.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.ui.action.MenuEntry;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;

/** Finds any command by a few letters of its name or its menu, shows its keys, and runs it. */
public final class CommandPalette {
    private static final int ROWS = 12;

    private final List<MenuEntry> entries;
    private final JDialog dialog;
    private final JTextField search =
            Widgets.describe(new JTextField(), "Command", "A few letters of a command's name");
    private final JList<MenuEntry> list =
            Widgets.describe(new JList<>(), "Commands found", "Enter runs the selected command");
    private @Nullable MenuEntry chosen;

    private CommandPalette(List<MenuEntry> entries, Window owner) {
        this.entries = entries;
        this.dialog = Dialogs.create(owner, "Find a command", true);
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Type a command's name, then Enter");
        Widgets.onChange(search, this::filter);
        Map.of("UP", -1, "DOWN", 1, "PAGE_UP", -ROWS, "PAGE_DOWN", ROWS)
                .forEach((key, rows) -> Widgets.onKey(search, key, () -> select(list.getSelectedIndex() + rows)));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setRequestFocusEnabled(false);
        list.setFixedCellHeight(UIScale.scale(24));
        list.setFixedCellWidth(1); // long names are cut, not scrolled
        list.setVisibleRowCount(ROWS);
        list.setCellRenderer(new MenuEntryRenderer());
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                choose();
            }
        });
        filter();
    }

    /** Shows the palette, and then runs the command that was chosen. */
    public static void open(List<MenuEntry> entries, Window owner) {
        CommandPalette palette = new CommandPalette(entries, owner);
        JPanel all = new JPanel(new MigLayout("insets 0, fill, flowy", "[620, fill]", "[][grow, fill]"));
        all.add(palette.search);
        all.add(Widgets.scroll(palette.list), "hmin 60");
        Dialogs.show(
                palette.dialog,
                all,
                Widgets.button("Run", "Run the selected command", palette::choose),
                Dialogs.closeButton(palette.dialog, "Cancel"));
        if (palette.chosen != null) {
            palette.chosen.action().run();
        }
    }

    /** Returns the commands whose name or menu holds every word: first those that start so, then by name alone. */
    static List<MenuEntry> matching(List<MenuEntry> entries, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        Predicate<String> holdsAll =
                name -> Stream.of(wanted.split("\\s+")).allMatch(name.toLowerCase(Locale.ROOT)::contains);
        ToIntFunction<MenuEntry> rank = entry -> {
            String title = entry.title().toLowerCase(Locale.ROOT).replace("…", "");
            return title.equals(wanted) ? 0 : title.startsWith(wanted) ? 1 : holdsAll.test(title) ? 2 : 3;
        };
        return entries.stream()
                .filter(entry -> holdsAll.test(entry.title() + " " + entry.menu()))
                .sorted(Comparator.comparingInt(rank))
                .toList();
    }

    private void filter() {
        list.setListData(matching(entries, search.getText()).toArray(MenuEntry[]::new));
        select(0);
    }

    private void select(int index) {
        int row = Math.max(0, Math.min(list.getModel().getSize() - 1, index));
        list.setSelectedIndex(row);
        list.ensureIndexIsVisible(row);
    }

    private void choose() {
        MenuEntry entry = list.getSelectedValue();
        if (entry != null && entry.enabled()) {
            chosen = entry;
            dialog.dispose();
        }
    }

    private static final class MenuEntryRenderer implements ListCellRenderer<MenuEntry> {
        private final JPanel row = new JPanel(new MigLayout("insets 0 8 0 8, filly", "[]10[grow, fill][]"));
        private final JLabel title = Widgets.label("");
        private final JLabel menu = Widgets.label("", ThemeColor.MUTED);
        private final JLabel keys = Widgets.label("", ThemeColor.ACCENT);

        MenuEntryRenderer() {
            row.add(title, "wmin 0");
            row.add(menu, "w 0, wmin 0");
            row.add(keys);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends MenuEntry> list, MenuEntry entry, int index, boolean selected, boolean focused) {
            row.setBackground(selected ? ThemeColor.CARET_ROW.color() : list.getBackground());
            row.getAccessibleContext().setAccessibleName(entry.title() + " " + entry.keys());
            title.setText(entry.title());
            title.setForeground((entry.enabled() ? ThemeColor.TEXT : ThemeColor.FAINT).color());
            menu.setText(entry.menu());
            keys.setText(entry.keys());
            return row;
        }
    }
}
