package velour.ui.costs;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.zx.score.SongWarning;

/** Warnings, each wrapped to the list's width. A click or Enter picks one. */
final class WarningList extends JList<SongWarning> {
    WarningList(Consumer<SongWarning> picked) {
        Widgets.describe(this, "Warnings", "Click a warning, or press Enter, to go to its place");
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setCellRenderer(wrappingRenderer());
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                setCellRenderer(wrappingRenderer()); // a new renderer has the rows measured again
            }
        });
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = locationToIndex(event.getPoint());
                if (row >= 0 && getCellBounds(row, row).contains(event.getPoint())) {
                    picked.accept(getModel().getElementAt(row));
                }
            }
        });
        Widgets.onKey(
                this, "ENTER", () -> Optional.ofNullable(getSelectedValue()).ifPresent(picked));
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    private static ListCellRenderer<SongWarning> wrappingRenderer() {
        JTextArea text = Widgets.report("Warning");
        text.setOpaque(true);
        return (list, warning, index, selected, focused) -> {
            text.setText(UiText.sentence(warning.text()) + ".");
            text.getAccessibleContext().setAccessibleName(text.getText());
            text.setSize(list.getWidth(), Short.MAX_VALUE);
            text.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
            text.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
            return text;
        };
    }
}
