package velour.ui;

import java.awt.Window;
import java.util.Map;
import javax.swing.JPanel;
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
import velour.ui.session.Panel;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.song.ChannelActions;
import velour.ui.song.OrderPanel;
import velour.ui.song.Overview;

/** The main window's content: the toolbar, the grid among its panels, and the status bar. */
final class Workspace extends JPanel {
    final GridView grid;
    final InstrumentList instruments;
    private final Toolbar toolbar;
    private final PanelLayout panels;
    private final StatusBar status;

    Workspace(Session session, Actions actions, Window owner) {
        super(null);
        GridActions.install(session, actions);
        ChannelActions.install(session, actions, owner);
        PatternPanel pattern = new PatternPanel(session, actions);
        grid = pattern.grid;
        OrderPanel order = new OrderPanel(session, actions, owner);
        instruments = new InstrumentList(session, actions, owner);
        InstrumentPanel instrument = new InstrumentPanel(session, owner);
        Overview overview = new Overview(session, actions);
        toolbar = new Toolbar(session, actions);
        status = new StatusBar(session, actions);
        panels = new PanelLayout(
                session,
                new FocusFrame(pattern, grid),
                Map.of(
                        Panel.ORDER, new FocusFrame(order.panel, order.list),
                        Panel.INSTRUMENTS, new FocusFrame(instruments.panel, instruments.list),
                        Panel.VOICE, new FocusFrame(instrument, instrument),
                        Panel.OVERVIEW, new FocusFrame(overview, overview),
                        Panel.METERS, new FocusFrame(new Meters(session), grid)));
        // These have no use for keys, and the next notes must not go into one of their text fields.
        FocusFrame.giveKeysOnClick(toolbar, grid);
        FocusFrame.giveKeysOnClick(status, grid);
        add(toolbar);
        add(panels);
        add(status);

        actions.on(Op.FOCUS_ORDER, () -> panels.focus(Panel.ORDER, order.list));
        actions.on(Op.FOCUS_INSTRUMENTS, () -> panels.focus(Panel.INSTRUMENTS, instruments.list));
        actions.on(Op.FOCUS_GRID, grid::requestFocusInWindow);
        actions.on(Op.FOCUS_VOICE, () -> panels.focus(Panel.VOICE, instrument.name));
        actions.on(Op.FOCUS_OVERVIEW, () -> panels.focus(Panel.OVERVIEW, overview));
        Map.of(
                        Op.SHOW_ORDER, Panel.ORDER,
                        Op.SHOW_INSTRUMENTS, Panel.INSTRUMENTS,
                        Op.SHOW_VOICE, Panel.VOICE,
                        Op.SHOW_OVERVIEW, Panel.OVERVIEW,
                        Op.SHOW_METERS, Panel.METERS)
                .forEach((op, panel) ->
                        actions.toggle(op, () -> panels.shows(panel), shown -> panels.show(panel, shown)));
        actions.toggle(Op.GRID_ONLY, Prefs.GRID_ONLY);
        actions.on(Op.SHRINK_PANEL, () -> panels.resizeFocused(-1));
        actions.on(Op.ENLARGE_PANEL, () -> panels.resizeFocused(1));
        actions.on(Op.RESET_PANELS, panels::reset);
    }

    @Override
    public void doLayout() {
        int top = toolbar.heightAt(getWidth());
        int bottom = getHeight() - status.getPreferredSize().height;
        toolbar.setBounds(0, 0, getWidth(), top);
        panels.setBounds(0, top, getWidth(), bottom - top);
        status.setBounds(0, bottom, getWidth(), getHeight() - bottom);
    }
}
