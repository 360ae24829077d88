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
import velour.ui.session.Panel;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** Lays the panels out around the grid, as the settings have them. They shrink before the grid gets too small. */
final class PanelLayout extends JPanel {
    private static final int SMALLEST_GRID_WIDTH = 280;
    private static final int SMALLEST_GRID_HEIGHT = 170;
    private static final int DIVIDER = 3;
    private static final int RESIZE_STEP = 24;

    private final Session session;
    private final FocusFrame grid;
    private final Map<Panel, FocusFrame> frames;
    private final Map<Panel, Divider> dividers = new EnumMap<>(Panel.class);
    /** Each panel's size at the last layout, in pixels at a zoom of 100%. */
    private final Map<Panel, Integer> sizes = new EnumMap<>(Panel.class);

    private List<Object> laidOutFor = List.of();

    PanelLayout(Session session, FocusFrame grid, Map<Panel, FocusFrame> frames) {
        super(null);
        this.session = session;
        this.grid = grid;
        this.frames = frames;
        setOpaque(false); // the panels cover it, so a background would be painted for nothing
        add(grid);
        for (Panel panel : Panel.values()) {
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

    boolean shows(Panel panel) {
        return session.settings.get(panel.shown) && !session.settings.get(Prefs.GRID_ONLY);
    }

    /** Shows or hides a panel. If only the grid was showing, the other panels come back too. */
    void show(Panel panel, boolean shown) {
        session.settings.set(Prefs.GRID_ONLY, false);
        session.set(panel.shown, shown);
    }

    /** Gives the keys to a control of a panel, which it shows first if need be. */
    void focus(Panel panel, JComponent control) {
        if (!shows(panel)) {
            show(panel, true);
        }
        control.requestFocusInWindow();
    }

    /** Makes the panel that has the keys a step larger or smaller. The grid grows by shrinking those around it. */
    void resizeFocused(int direction) {
        for (Panel panel : Panel.values()) {
            int steps = frame(panel).hasKeys() ? direction : grid.hasKeys() && panel != Panel.ORDER ? -direction : 0;
            if (steps != 0 && shows(panel)) {
                session.set(panel.size, panel.clamp(sizeOf(panel) + steps * RESIZE_STEP));
            }
        }
    }

    void reset() {
        for (Panel panel : Panel.values()) {
            session.settings.set(panel.size, panel.size.initial());
            session.settings.set(panel.shown, true);
        }
        session.set(Prefs.GRID_ONLY, false);
    }

    private void refresh() {
        List<Object> wanted = Stream.of(Panel.values())
                .<Object>flatMap(panel -> Stream.of(shows(panel), session.settings.get(panel.size)))
                .toList();
        if (!wanted.equals(laidOutFor)) {
            laidOutFor = wanted;
            for (Panel panel : Panel.values()) {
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
        boolean bothLists = shows(Panel.ORDER) && shows(Panel.INSTRUMENTS);
        Rectangle rest = new Rectangle(getSize());

        int right = extent(
                Panel.VOICE, shows(Panel.VOICE), rest.width - gridWidth - UIScale.scale(Panel.INSTRUMENTS.smallest));
        int left = extent(
                Panel.INSTRUMENTS, shows(Panel.ORDER) || shows(Panel.INSTRUMENTS), rest.width - gridWidth - right);
        Rectangle lists = cut(rest, Panel.INSTRUMENTS, left, SwingConstants.LEFT);
        frame(Panel.VOICE).setBounds(cut(rest, Panel.VOICE, right, SwingConstants.RIGHT));

        int order = extent(Panel.ORDER, bothLists, lists.height - Math.max(lists.height / 4, UIScale.scale(120)));
        Rectangle upper = cut(lists, Panel.ORDER, order, SwingConstants.TOP);
        frame(Panel.ORDER).setBounds(bothLists ? upper : lists);
        frame(Panel.INSTRUMENTS).setBounds(lists);

        int bottom = extent(
                Panel.METERS, shows(Panel.METERS), rest.height - gridHeight - UIScale.scale(Panel.OVERVIEW.smallest));
        int top = extent(Panel.OVERVIEW, shows(Panel.OVERVIEW), rest.height - gridHeight - bottom);
        frame(Panel.METERS).setBounds(cut(rest, Panel.METERS, bottom, SwingConstants.BOTTOM));
        frame(Panel.OVERVIEW).setBounds(cut(rest, Panel.OVERVIEW, top, SwingConstants.TOP));
        grid.setBounds(rest);
    }

    /** Returns a panel's size on the screen: the remembered one, as far as there is room. */
    private int extent(Panel panel, boolean shown, int room) {
        int size = panel.clamp(Math.min(session.settings.get(panel.size), UIScale.unscale(room)));
        sizes.put(panel, size);
        return shown ? UIScale.scale(size) : 0;
    }

    /** Takes a panel and its divider off one side of an area, and returns the panel's part. */
    private Rectangle cut(Rectangle area, Panel panel, int size, int side) {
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

    private int sizeOf(Panel panel) {
        return sizes.getOrDefault(panel, session.settings.get(panel.size));
    }

    private FocusFrame frame(Panel panel) {
        return Objects.requireNonNull(frames.get(panel));
    }

    private Divider divider(Panel panel) {
        return Objects.requireNonNull(dividers.get(panel));
    }
}
