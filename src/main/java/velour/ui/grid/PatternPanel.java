package velour.ui.grid;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Adjustable;
import java.awt.BorderLayout;
import javax.swing.BoundedRangeModel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import velour.ui.action.Actions;
import velour.ui.action.MenuSection;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The grid with its headers, and a scroll bar when the channels do not fit. */
public final class PatternPanel extends JPanel {
    public final GridView grid;

    public PatternPanel(Session session, Actions actions) {
        super(new BorderLayout());
        setOpaque(false); // its parts cover it
        JScrollBar bar =
                Widgets.describe(new JScrollBar(Adjustable.HORIZONTAL), "Channels scroll bar", "Scroll the channels");
        bar.setUnitIncrement(UIScale.scale(40));
        bar.setBlockIncrement(UIScale.scale(400));
        BoundedRangeModel scroll = bar.getModel();
        grid = new GridView(session, scroll);
        ChannelHeaders headers = new ChannelHeaders(session, actions, grid);
        scroll.addChangeListener(event -> {
            bar.setVisible(scroll.getExtent() < scroll.getMaximum());
            repaint();
        });
        GridMouse mouse = new GridMouse(session, actions, grid, scroll);
        grid.addMouseListener(mouse);
        grid.addMouseMotionListener(mouse);
        grid.addMouseWheelListener(mouse);
        Widgets.contextMenu(
                grid,
                mouse::prepareMenu,
                () -> actions.popup(
                        MenuSection.CLIPBOARD, MenuSection.ROWS, MenuSection.TRANSPOSING, MenuSection.RESHAPING));
        session.onLiveFrame(headers::repaint);
        add(headers, BorderLayout.NORTH);
        add(grid, BorderLayout.CENTER);
        add(bar, BorderLayout.SOUTH);
    }
}
