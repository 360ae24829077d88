package velour.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.Point;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import velour.song.Words;

/** A list whose rows are a number, a name and a tag. It shows a model, and tells only of the user's choices. */
public final class NumberedList extends JList<NumberedList.Item> {
    /** One row; its number is its index. */
    public record Item(String name, String tag, Ink tagInk) {
        @Override
        public String toString() {
            return name + " " + tag;
        }
    }

    private List<Item> items = List.of();
    private boolean showing;

    public NumberedList(String name, String tooltip, IntConsumer chosen) {
        Widgets.describe(this, name, tooltip);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellHeight(UIScale.scale(22));
        setFixedCellWidth(1); // long names are cut, not scrolled
        setCellRenderer(new RowView());
        addListSelectionListener(event -> {
            if (!showing && getSelectedIndex() >= 0) {
                chosen.accept(getSelectedIndex());
            }
        });
    }

    public void show(List<Item> rows, int selected) {
        showing = true;
        if (!rows.equals(items)) {
            items = rows;
            setListData(rows.toArray(Item[]::new));
        }
        if (getSelectedIndex() != selected && selected < rows.size()) {
            setSelectedIndex(selected);
            ensureIndexIsVisible(selected);
        }
        showing = false;
    }

    /** Selects the row at a point, as a click would. */
    public void selectAt(Point point) {
        setSelectedIndex(locationToIndex(point));
    }

    /** Returns the list under a heading, above a row of buttons. */
    public JPanel framed(List<? extends AbstractButton> buttons) {
        JPanel panel = new JPanel(new MigLayout("fill, insets 6 0 2 0, gap 0 3, flowy", "[fill]", "[][grow, fill][]"));
        panel.add(Widgets.heading(getName()), "gapleft 8");
        panel.add(Widgets.scroll(this), "hmin 0, h 0, wmin 0");
        JPanel row = new JPanel(new MigLayout("insets 0 3 0 3, gap 0"));
        buttons.forEach(row::add);
        panel.add(row);
        return panel;
    }

    private static final class RowView implements ListCellRenderer<Item> {
        private final JPanel row = new JPanel(new BorderLayout(UIScale.scale(8), 0));
        private final JLabel number = Widgets.label("");
        private final JLabel name = Widgets.label("");
        private final JLabel tag = Widgets.label("");

        RowView() {
            row.setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(8), 0, UIScale.scale(8)));
            number.setFont(Theme.mono(12));
            tag.setFont(Theme.small().deriveFont(Font.PLAIN));
            row.add(number, BorderLayout.WEST);
            row.add(name, BorderLayout.CENTER);
            row.add(tag, BorderLayout.EAST);
        }

        @Override
        public Component getListCellRendererComponent(
                JList<? extends Item> list, Item item, int index, boolean selected, boolean focused) {
            row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            row.getAccessibleContext().setAccessibleName(Words.hex(index) + " " + item);
            number.setText(Words.hex(index));
            number.setForeground(Ink.MUTED.color());
            name.setText(Words.oneLine(item.name()));
            name.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            tag.setText(item.tag());
            tag.setForeground(item.tagInk().color());
            return row;
        }
    }
}
