package velour.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import net.miginfocom.swing.MigLayout;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.bars.Meters;
import velour.ui.bars.StatusBar;
import velour.ui.bars.Toolbar;
import velour.ui.grid.GridActions;
import velour.ui.grid.GridView;
import velour.ui.grid.PatternPanel;
import velour.ui.instrument.InstrumentList;
import velour.ui.instrument.InstrumentPanel;
import velour.ui.kit.Painted;
import velour.ui.session.Session;
import velour.ui.song.OrderPanel;
import velour.ui.song.SongActions;

/** The main window's content: the panels, laid out around the grid. */
final class Workspace extends JPanel {
    final GridView grid;
    final InstrumentList instruments;

    Workspace(Session session, Actions actions, Window owner) {
        super(new MigLayout(
                "fill, insets 1 0 0 0, gap 1",
                "[204!, fill][grow, fill][320:22%:420, fill]",
                "[][grow, fill][68!, fill][]"));
        putClientProperty(FlatClientProperties.STYLE, "background: $Velour.line"); // shows through the gaps as rules
        GridActions.install(session, actions);
        SongActions.install(session, actions, owner);
        PatternPanel pattern = new PatternPanel(session, actions);
        grid = pattern.grid;
        OrderPanel order = new OrderPanel(session, actions);
        instruments = new InstrumentList(session, actions, owner);
        InstrumentPanel instrument = new InstrumentPanel(session, owner);

        JPanel lists =
                new JPanel(new MigLayout("fill, insets 0, gap 1, flowy", "[fill]", "[grow 45, fill][grow 55, fill]"));
        lists.setOpaque(false);
        lists.add(order.panel, "wmin 0");
        lists.add(instruments.panel, "wmin 0");
        add(new Toolbar(session, actions, grid), "cell 0 0 3 1, wmin 0");
        add(lists, "cell 0 1 1 2");
        add(pattern, "cell 1 1, w 0, wmin 0, hmin 0");
        add(new Meters(session), "cell 1 2, w 0, wmin 0");
        add(instrument, "cell 2 1 1 2, wmin 0");
        add(new StatusBar(session, actions, owner), "cell 0 3 3 1, wmin 0");

        actions.on(Op.FOCUS_ORDER, order.list::requestFocusInWindow);
        actions.on(Op.FOCUS_INSTRUMENTS, instruments.list::requestFocusInWindow);
        actions.on(Op.FOCUS_GRID, grid::requestFocusInWindow);
        actions.on(Op.FOCUS_VOICE, instrument.name::requestFocusInWindow);
        returnKeysOnClick(this);
    }

    /** A click on what takes no focus gives the keys to the grid, or the next notes would go into a text field. */
    private void returnKeysOnClick(JComponent part) {
        if (part instanceof JComboBox<?>) {
            return; // its list closes when it loses the focus
        }
        if (part instanceof Painted || !part.isRequestFocusEnabled()) {
            part.addMouseListener(new MouseAdapter() {
                @Override
                public void mousePressed(MouseEvent event) {
                    // A right click or a double click may have opened a menu or a dialog, which needs the focus.
                    if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 1) {
                        grid.requestFocusInWindow();
                    }
                }
            });
        }
        for (Component child : part.getComponents()) {
            if (child instanceof JComponent inner) {
                returnKeysOnClick(inner);
            }
        }
    }
}
