package velour.ui;

import java.awt.Window;
import java.util.Map;
import javax.swing.JPanel;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.bars.Meters;
import velour.ui.bars.StatusBar;
import velour.ui.bars.Toolbar;
import velour.ui.grid.GridActions;
import velour.ui.grid.GridView;
import velour.ui.grid.PatternPanel;
import velour.ui.instrument.InstrumentList;
import velour.ui.instrument.InstrumentPanel;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.session.SidePanel;
import velour.ui.song.ChannelActions;
import velour.ui.song.OrderPanel;
import velour.ui.song.SongOverview;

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
        SongOverview overview = new SongOverview(session, actions);
        toolbar = new Toolbar(session, actions);
        status = new StatusBar(session, actions);
        panels = new PanelLayout(
                session,
                new FocusFrame(pattern, grid),
                Map.of(
                        SidePanel.ORDER, new FocusFrame(order.panel, order.list),
                        SidePanel.INSTRUMENTS, new FocusFrame(instruments.panel, instruments.list),
                        SidePanel.VOICE, new FocusFrame(instrument, instrument),
                        SidePanel.OVERVIEW, new FocusFrame(overview, overview),
                        SidePanel.METERS, new FocusFrame(new Meters(session), grid)));
        // These have no use for keys, and the next notes must not go into one of their text fields.
        FocusFrame.giveKeysOnClick(toolbar, grid);
        FocusFrame.giveKeysOnClick(status, grid);
        add(toolbar);
        add(panels);
        add(status);

        actions.on(EditorCommand.FOCUS_ORDER, () -> panels.focus(SidePanel.ORDER, order.list));
        actions.on(EditorCommand.FOCUS_INSTRUMENTS, () -> panels.focus(SidePanel.INSTRUMENTS, instruments.list));
        actions.on(EditorCommand.FOCUS_GRID, grid::requestFocusInWindow);
        actions.on(EditorCommand.FOCUS_VOICE, () -> panels.focus(SidePanel.VOICE, instrument.name));
        actions.on(EditorCommand.FOCUS_OVERVIEW, () -> panels.focus(SidePanel.OVERVIEW, overview));
        Map.of(
                        EditorCommand.SHOW_ORDER, SidePanel.ORDER,
                        EditorCommand.SHOW_INSTRUMENTS, SidePanel.INSTRUMENTS,
                        EditorCommand.SHOW_VOICE, SidePanel.VOICE,
                        EditorCommand.SHOW_OVERVIEW, SidePanel.OVERVIEW,
                        EditorCommand.SHOW_METERS, SidePanel.METERS)
                .forEach((command, panel) ->
                        actions.toggle(command, () -> panels.shows(panel), shown -> panels.show(panel, shown)));
        actions.toggle(EditorCommand.GRID_ONLY, Prefs.GRID_ONLY);
        actions.on(EditorCommand.SHRINK_PANEL, () -> panels.resizeFocused(-1));
        actions.on(EditorCommand.ENLARGE_PANEL, () -> panels.resizeFocused(1));
        actions.on(EditorCommand.RESET_PANELS, panels::reset);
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
