package velour.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.session.SidePanel;

/** Lays the panels out around the grid, as the settings have them. They shrink before the grid gets too small. */
final class PanelLayout extends JPanel {
    private static final int SMALLEST_GRID_WIDTH = 280;
    private static final int SMALLEST_GRID_HEIGHT = 170;
    private static final int DIVIDER = 3;
    private static final int RESIZE_STEP = 24;

    private final Session session;
    private final FocusFrame grid;
    private final Map<SidePanel, FocusFrame> frames;
    private final Map<SidePanel, Divider> dividers = new EnumMap<>(SidePanel.class);
    /** Each panel's size at the last layout, in pixels at a zoom of 100%. */
    private final Map<SidePanel, Integer> sizes = new EnumMap<>(SidePanel.class);

    private List<Object> laidOutFor = List.of();

    PanelLayout(Session session, FocusFrame grid, Map<SidePanel, FocusFrame> frames) {
        super(null);
        this.session = session;
        this.grid = grid;
        this.frames = frames;
        setOpaque(false); // the panels cover it, so a background would be painted for nothing
        add(grid);
        for (SidePanel panel : SidePanel.values()) {
            Divider.Growth growth = switch (panel) {
                case ORDER, OVERVIEW -> Divider.Growth.DOWN;
                case INSTRUMENTS -> Divider.Growth.RIGHT;
                case VOICE -> Divider.Growth.LEFT;
                case METERS -> Divider.Growth.UP;
            };
            dividers.put(panel, new Divider(session, panel, growth, () -> sizeOf(panel)));
            add(frame(panel));
            add(divider(panel));
        }
        session.listen(this::refresh);
    }

    boolean shows(SidePanel panel) {
        return session.settings.get(panel.shown) && !session.settings.get(Prefs.GRID_ONLY);
    }

    /** Shows or hides a panel. If only the grid was showing, the other panels come back too. */
    void show(SidePanel panel, boolean shown) {
        session.settings.set(Prefs.GRID_ONLY, false);
        session.set(panel.shown, shown);
    }

    /** Gives the keys to a control of a panel, which it shows first if need be. */
    void focus(SidePanel panel, JComponent control) {
        if (!shows(panel)) {
            show(panel, true);
        }
        control.requestFocusInWindow();
    }

    /** Makes the panel that has the keys a step larger or smaller. The grid grows by shrinking those around it. */
    void resizeFocused(int direction) {
        for (SidePanel panel : SidePanel.values()) {
            int steps =
                    frame(panel).hasKeys() ? direction : grid.hasKeys() && panel != SidePanel.ORDER ? -direction : 0;
            if (steps != 0 && shows(panel)) {
                session.set(panel.size, panel.clamp(sizeOf(panel) + steps * RESIZE_STEP));
            }
        }
    }

    void reset() {
        for (SidePanel panel : SidePanel.values()) {
            session.settings.set(panel.size, panel.size.initial());
            session.settings.set(panel.shown, true);
        }
        session.set(Prefs.GRID_ONLY, false);
    }

    private void refresh() {
        List<Object> wanted = Stream.of(SidePanel.values())
                .<Object>flatMap(panel -> Stream.of(shows(panel), session.settings.get(panel.size)))
                .toList();
        if (!wanted.equals(laidOutFor)) {
            laidOutFor = wanted;
            for (SidePanel panel : SidePanel.values()) {
                if (!shows(panel) && frame(panel).hasKeys()) {
                    grid.home.requestFocusInWindow();
                }
                frame(panel).setVisible(shows(panel));
            }
            revalidate();
        }
    }

    @Override
    public void doLayout() {
        int gridWidth = UIScale.scale(SMALLEST_GRID_WIDTH);
        int gridHeight = UIScale.scale(SMALLEST_GRID_HEIGHT);
        boolean bothLists = shows(SidePanel.ORDER) && shows(SidePanel.INSTRUMENTS);
        Rectangle rest = new Rectangle(getSize());

        int right = extent(
                SidePanel.VOICE,
                shows(SidePanel.VOICE),
                rest.width - gridWidth - UIScale.scale(SidePanel.INSTRUMENTS.smallest));
        int left = extent(
                SidePanel.INSTRUMENTS,
                shows(SidePanel.ORDER) || shows(SidePanel.INSTRUMENTS),
                rest.width - gridWidth - right);
        Rectangle lists = cut(rest, SidePanel.INSTRUMENTS, left, SwingConstants.LEFT);
        frame(SidePanel.VOICE).setBounds(cut(rest, SidePanel.VOICE, right, SwingConstants.RIGHT));

        int order = extent(SidePanel.ORDER, bothLists, lists.height - Math.max(lists.height / 4, UIScale.scale(120)));
        Rectangle upper = cut(lists, SidePanel.ORDER, order, SwingConstants.TOP);
        frame(SidePanel.ORDER).setBounds(bothLists ? upper : lists);
        frame(SidePanel.INSTRUMENTS).setBounds(lists);

        int bottom = extent(
                SidePanel.METERS,
                shows(SidePanel.METERS),
                rest.height - gridHeight - UIScale.scale(SidePanel.OVERVIEW.smallest));
        int top = extent(SidePanel.OVERVIEW, shows(SidePanel.OVERVIEW), rest.height - gridHeight - bottom);
        frame(SidePanel.METERS).setBounds(cut(rest, SidePanel.METERS, bottom, SwingConstants.BOTTOM));
        frame(SidePanel.OVERVIEW).setBounds(cut(rest, SidePanel.OVERVIEW, top, SwingConstants.TOP));
        grid.setBounds(rest);
    }

    /** Returns a panel's size on the screen: the remembered one, as far as there is room. */
    private int extent(SidePanel panel, boolean shown, int room) {
        int size = panel.clamp(Math.min(session.settings.get(panel.size), UIScale.unscale(room)));
        sizes.put(panel, size);
        return shown ? UIScale.scale(size) : 0;
    }

    /** Takes a panel and its divider off one side of an area, and returns the panel's part. */
    private Rectangle cut(Rectangle area, SidePanel panel, int size, int side) {
        Rectangle part = cut(area, size, side);
        divider(panel).setBounds(cut(area, size == 0 ? 0 : UIScale.scale(DIVIDER), side));
        return part;
    }

    private static Rectangle cut(Rectangle area, int size, int side) {
        Rectangle part = new Rectangle(area);
        if (side == SwingConstants.LEFT || side == SwingConstants.RIGHT) {
            part.width = size;
            area.width -= size;
            part.x += side == SwingConstants.RIGHT ? area.width : 0;
            area.x += side == SwingConstants.LEFT ? size : 0;
        } else {
            part.height = size;
            area.height -= size;
            part.y += side == SwingConstants.BOTTOM ? area.height : 0;
            area.y += side == SwingConstants.TOP ? size : 0;
        }
        return part;
    }

    private int sizeOf(SidePanel panel) {
        return sizes.getOrDefault(panel, session.settings.get(panel.size));
    }

    private FocusFrame frame(SidePanel panel) {
        return Objects.requireNonNull(frames.get(panel));
    }

    private Divider divider(SidePanel panel) {
        return Objects.requireNonNull(dividers.get(panel));
    }
}
