package velour.ui.help;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.RowFilter;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableModel;
import javax.swing.table.TableRowSorter;
import net.miginfocom.swing.MigLayout;
import velour.ui.kit.Widgets;

/** A table of text under a search field. A row stays when it holds every word that is typed. */
final class SearchTable extends JPanel {
    final JTable table;
    final DefaultTableModel model;

    /** The widths are those of all columns but the last, which takes the rest. */
    SearchTable(String name, List<String> columns, List<Integer> widths) {
        super(new MigLayout("insets 0, fill, flowy", "[fill]", "[][grow, fill]"));
        model = new DefaultTableModel(columns.toArray(), 0) {
            @Override
            public boolean isCellEditable(int row, int column) {
                return false;
            }
        };
        table = Widgets.describe(new JTable(model), name, name);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        Widgets.freeTab(table);
        ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(SwingConstants.LEADING);
        for (int i = 0; i < widths.size(); i++) {
            table.getColumnModel().getColumn(i).setMinWidth(UIScale.scale(widths.get(i)));
            table.getColumnModel().getColumn(i).setMaxWidth(UIScale.scale(widths.get(i)));
        }
        TableRowSorter<DefaultTableModel> sorter = new TableRowSorter<>(model);
        table.setRowSorter(sorter);
        JTextField search = Widgets.describe(new JTextField(), "Search", "Shows the rows that hold all of these words");
        search.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Search");
        Widgets.onChange(
                search,
                () -> sorter.setRowFilter(
                        RowFilter.andFilter(Stream.of(search.getText().strip().split("\\s+"))
                                .map(word -> RowFilter.<DefaultTableModel, Integer>regexFilter(
                                        "(?iu)" + java.util.regex.Pattern.quote(word)))
                                .toList())));
        add(search);
        add(new JScrollPane(table));
    }

    void addRow(String... cells) {
        model.addRow(cells);
    }

    /** Returns the index, among all rows, of the selected one. */
    OptionalInt selected() {
        return table.getSelectedRow() < 0
                ? OptionalInt.empty()
                : OptionalInt.of(table.convertRowIndexToModel(table.getSelectedRow()));
    }
}
