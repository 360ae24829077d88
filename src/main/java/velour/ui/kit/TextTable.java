package velour.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import velour.song.TextFormat;

/** A table that only shows text. Tab leaves it, and Enter goes to the dialog's default button. */
public final class TextTable extends JTable {
    private static final int NUMBER_WIDTH = 76;

    private final DefaultTableModel rows;

    public TextTable(String name, String tooltip, String... columns) {
        rows = new DefaultTableModel(columns, 0);
        setModel(rows);
        Widgets.describe(this, name, tooltip);
        Widgets.freeTab(this);
        getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(KeyStroke.getKeyStroke("ENTER"), "none");
        getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(KeyStroke.getKeyStroke("ESCAPE"), "none");
        setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFillsViewportHeight(true);
        getTableHeader().setReorderingAllowed(false);
    }

    /** Makes some columns narrow and aligned right. */
    public TextTable withNumbersIn(int... columns) {
        DefaultTableCellRenderer right = new DefaultTableCellRenderer();
        right.setHorizontalAlignment(SwingConstants.RIGHT);
        for (int column : columns) {
            getColumnModel().getColumn(column).setCellRenderer(right);
            getColumnModel().getColumn(column).setMinWidth(UIScale.scale(NUMBER_WIDTH));
            getColumnModel().getColumn(column).setMaxWidth(UIScale.scale(NUMBER_WIDTH));
        }
        return this;
    }

    /** Replaces the rows, and drops the selection. */
    public void setRows(List<List<String>> cells) {
        rows.setRowCount(0);
        cells.forEach(row -> rows.addRow(row.stream().map(TextFormat::oneLine).toArray()));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return false;
    }
}
