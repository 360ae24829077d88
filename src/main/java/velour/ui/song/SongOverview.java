package velour.ui.song;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.PositionRange;
import velour.song.Order;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The whole song at a glance. A click goes to that row and channel, and a drag selects order positions. */
public final class SongOverview extends PaintedPanel {
    private final Session session;
    private final Editor editor;
    private OverviewPicture picture;
    /** Drawing a long song takes longer than a frame, so the last image shows until the next is ready. */
    private final BackgroundWorker painter = new BackgroundWorker("overview");

    private @Nullable BufferedImage image;
    /** Whether the image of this picture has been asked for. */
    private boolean ordered;

    public SongOverview(Session session, Actions actions) {
        super("Overview", "The whole song, by channel. Click to go there; drag to select positions");
        this.session = session;
        this.editor = session.editor;
        this.picture = new OverviewPicture(editor.song(), getSize());
        takeFocus();
        OverviewMouse mouse = new OverviewMouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        Widgets.onKey(this, "LEFT", () -> actions.run(EditorCommand.PREVIOUS_POSITION));
        Widgets.onKey(this, "RIGHT", () -> actions.run(EditorCommand.NEXT_POSITION));
        Widgets.onKey(this, "shift LEFT", () -> actions.run(EditorCommand.SELECT_POSITION_UP));
        Widgets.onKey(this, "shift RIGHT", () -> actions.run(EditorCommand.SELECT_POSITION_DOWN));
        Widgets.onKey(this, "UP", () -> actions.run(EditorCommand.PREVIOUS_CHANNEL));
        Widgets.onKey(this, "DOWN", () -> actions.run(EditorCommand.NEXT_CHANNEL));
        Widgets.onKey(this, "HOME", () -> session.transport.goTo(0));
        Widgets.onKey(this, "END", () -> session.transport.goTo(Order.MAX_LENGTH));
        actions.substitute(this, OrderPanel.KEYS);
        Widgets.contextMenu(
                this,
                this::prepareMenu,
                () -> actions.popup(MenuSection.PATTERNS, MenuSection.ORDER, MenuSection.COPYING_POSITIONS));
        Widgets.onRestyle(this, () -> ordered = false);
        session.listen(this::repaint);
    }

    /** Returns where a row of a channel is drawn. */
    public Point pointOf(Caret place) {
        OverviewPicture shown = picture();
        return new Point(
                shown.x(place.position(), place.row()) + 1,
                (shown.y(place.channel()) + shown.y(place.channel() + 1)) / 2);
    }

    private void prepareMenu(Point point) {
        int position = picture().caretAt(point).position();
        if (!editor.positions().contains(position)) {
            session.transport.goTo(position);
        }
    }

    @SuppressWarnings("ReferenceEquality") // an edit always makes a new song
    private OverviewPicture picture() {
        if (!ordered || picture.song != editor.song() || !picture.size.equals(getSize())) {
            picture = new OverviewPicture(editor.song(), getSize());
            ordered = false;
        }
        return picture;
    }

    @Override
    protected void paintContent(Graphics2D g) {
        OverviewPicture shown = picture();
        if (!ordered) {
            ordered = true;
            double scale = g.getTransform().getScaleX();
            painter.run(() -> shown.draw(scale), this::showImage, session::say);
        }
        if (image != null) {
            g.drawImage(image, 0, 0, getWidth(), getHeight(), null);
        }
        int left = shown.x(editor.positions().first(), 0);
        g.setColor(ThemeColor.ACCENT.color(0.2));
        g.fillRect(left, 0, shown.x(editor.positions().last() + 1, 0) - left, getHeight());
        Caret caret = editor.caret();
        int x = shown.x(caret.position(), caret.row());
        int line = UIScale.scale(1);
        g.setColor(ThemeColor.ACCENT.color());
        g.fillRect(x, shown.header, line, getHeight());
        g.fillRect(
                x - line, shown.y(caret.channel()), 3 * line, shown.y(caret.channel() + 1) - shown.y(caret.channel()));
        session.transport.playing().ifPresent(place -> {
            Caret heard = new Caret(place.position(), place.row(), 0, 0).within(editor.song());
            g.setColor(ThemeColor.GOOD.color());
            g.fillRect(shown.x(heard.position(), heard.row()), 0, line, getHeight());
        });
    }

    private void showImage(BufferedImage drawn) {
        image = drawn;
        repaint();
    }

    private final class OverviewMouse extends MouseAdapter {
        private int anchor;

        @Override
        public void mousePressed(MouseEvent event) {
            if (!SwingUtilities.isLeftMouseButton(event) || event.isPopupTrigger()) {
                return;
            }
            Caret target = picture().caretAt(event.getPoint());
            anchor = event.isShiftDown() ? editor.caret().position() : target.position();
            editor.moveTo(
                    event.getY() < picture.header
                            ? editor.caret().atPosition(target.position()).atRow(0)
                            : target);
            editor.selectPositions(PositionRange.between(anchor, target.position()));
            if (!event.isShiftDown()) {
                session.transport.playOnFromCaret();
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
                int last = editor.song().order().length() - 1;
                editor.selectPositions(PositionRange.between(
                        Math.min(anchor, last),
                        picture().caretAt(event.getPoint()).position()));
            }
        }
    }
}
