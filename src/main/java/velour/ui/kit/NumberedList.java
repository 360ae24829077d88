package velour.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.text.Position;
import net.miginfocom.swing.MigLayout;
import velour.song.TextFormat;

/** A list whose rows are a number, a name and a tag. It shows a model, and tells only of the user's choices. */
public final class NumberedList extends JList<NumberedList.Item> {
    /** One row; its number is its index. */
    public record Item(String name, String tag, ThemeColor tagThemeColor) {
        @Override
        public String toString() {
            return name + " " + tag;
        }
    }

    /** Takes a run of selected rows, and the one among them that the user reached last. */
    public interface Selection {
        void accept(int first, int last, int lead);
    }

    private List<Item> items = List.of();
    private boolean showing;
    private final ListMouse mouse;

    /** {@code dropped} takes the row to which the first selected row has been dragged. */
    public NumberedList(String name, String tooltip, Selection chosen, IntConsumer dropped) {
        Widgets.describe(this, name, tooltip);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellWidth(1); // long names are cut, not scrolled
        Widgets.onRestyle(this, () -> {
            setFixedCellHeight(UIScale.scale(22));
            setCellRenderer(new RowView());
        });
        addListSelectionListener(event -> {
            if (!showing && !isSelectionEmpty()) {
                chosen.accept(getMinSelectionIndex(), getMaxSelectionIndex(), getLeadSelectionIndex());
            }
        });
        mouse = new ListMouse(this, dropped);
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
    }

    /** Shows rows, with those from {@code anchor} to {@code lead} selected. */
    public void show(List<Item> rows, int anchor, int lead) {
        showing = true;
        boolean moved = getLeadSelectionIndex() != lead || getAnchorSelectionIndex() != anchor;
        if (!rows.equals(items)) {
            items = rows;
            setListData(rows.toArray(Item[]::new));
        }
        if (lead < rows.size()) {
            setSelectionInterval(anchor, lead);
            if (moved) {
                // Once any new rows have been laid out. The lead comes last, in case they do not all fit.
                SwingUtilities.invokeLater(() -> IntStream.of(anchor, lead).forEach(this::ensureIndexIsVisible));
            }
        }
        showing = false;
    }

    /** Selects the row at a point, unless it is selected already. */
    public void selectAt(Point point) {
        if (!isSelectedIndex(locationToIndex(point))) {
            setSelectedIndex(locationToIndex(point));
        }
    }

    /** Letters are the piano's, so they pick no row. */
    @Override
    public int getNextMatch(String prefix, int start, Position.Bias bias) {
        return -1;
    }

    /** The look's own handler skips a consumed event. It would select on every press and drag. */
    @Override
    protected void processMouseEvent(MouseEvent event) {
        event.consume();
        super.processMouseEvent(event);
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        event.consume();
        super.processMouseMotionEvent(event);
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        mouse.dropBounds().ifPresent(box -> {
            g.setColor(ThemeColor.ACCENT.color());
            g.drawRect(box.x, box.y, box.width - 1, box.height - 1);
        });
    }

    /** Returns the list under a heading, above a row of buttons. */
    public JPanel framed(List<? extends AbstractButton> buttons) {
        JPanel panel = new JPanel(new MigLayout("fill, insets 6 0 2 0, gap 0 3, flowy", "[fill]", "[][grow, fill][]"));
        panel.add(Widgets.heading(getName()), "gapleft 8");
        panel.add(Widgets.scroll(this), "hmin 0, h 0, wmin 0");
        JPanel row = new JPanel(new MigLayout("insets 0 3 0 3, gap 0"));
        buttons.forEach(button -> row.add(button, "w 22:28:28"));
        panel.add(row, "wmin 0");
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
            row.getAccessibleContext().setAccessibleName(TextFormat.hex(index) + " " + item);
            number.setText(TextFormat.hex(index));
            number.setForeground(ThemeColor.MUTED.color());
            name.setText(TextFormat.oneLine(item.name()));
            name.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            tag.setText(item.tag());
            tag.setForeground(item.tagThemeColor().color());
            return row;
        }
    }
}
