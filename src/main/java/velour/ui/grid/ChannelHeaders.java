package velour.ui.grid;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;
import velour.audio.ScopeBuffer;
import velour.signal.BitBlock;
import velour.song.Channel;
import velour.song.Mix;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.kit.PaintedPanel;
import velour.ui.kit.ScopePainter;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Above each channel: its name, mute and solo, and a small scope. */
final class ChannelHeaders extends PaintedPanel {
    private static final double SCOPE_SECONDS = 0.012;
    private static final int MUTE = 2;
    private static final int SOLO = 1;

    private final Session session;
    private final GridView grid;
    private final BitBlock bits = new BitBlock(ScopeBuffer.MAX_BITS);

    ChannelHeaders(Session session, Actions actions, GridView grid) {
        super("Channels", "Channels");
        this.session = session;
        this.grid = grid;
        setFocusable(false); // the Channel menu does all of this from the keyboard
        Widgets.onRestyle(this, () -> setPreferredSize(UIScale.scale(new Dimension(0, 46))));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)) {
                    pressed(event, actions);
                }
            }
        });
        Widgets.contextMenu(
                this, this::select, () -> actions.popup(MenuSection.MUTING, MenuSection.CHANNELS, MenuSection.MIXING));
        session.listen(this::repaint);
    }

    private void pressed(MouseEvent event, Actions actions) {
        int channel = channelAt(event.getPoint());
        if (collapser(channel).contains(event.getPoint())) {
            select(event.getPoint());
            actions.run(EditorCommand.COLLAPSE_CHANNEL);
        } else if (button(channel, MUTE).contains(event.getPoint())) {
            session.transport.mutes.toggleMute(channel);
        } else if (button(channel, SOLO).contains(event.getPoint())) {
            session.transport.mutes.toggleSolo(channel);
        } else {
            select(event.getPoint());
            if (event.getClickCount() == 2) {
                actions.run(EditorCommand.RENAME_CHANNEL);
            }
        }
    }

    private void select(Point point) {
        session.editor.moveTo(session.editor.caret().atColumn(channelAt(point), 0));
        grid.requestFocusInWindow();
    }

    private int channelAt(Point point) {
        return grid.geometry().channelAt(point.x + grid.scroll());
    }

    @Override
    public String getToolTipText(MouseEvent event) {
        int index = channelAt(event.getPoint());
        Channel channel = session.editor.song().channels().get(index);
        if (collapser(index).contains(event.getPoint())) {
            return isCollapsed(index) ? "Expand" : "Collapse to its notes";
        }
        if (button(index, MUTE).contains(event.getPoint())) {
            return "Mute";
        }
        return button(index, SOLO).contains(event.getPoint())
                ? "Solo"
                : "Channel " + (index + 1) + " " + channel.name() + ", mixed by " + TextFormat.of(channel.mix())
                        + ". Right-click for more";
    }

    private boolean isCollapsed(int channel) {
        return session.editor.channels().isCollapsed(channel);
    }

    /** Returns the box of the arrow that collapses or expands a channel. */
    private Rectangle collapser(int channel) {
        return new Rectangle(
                grid.geometry().edge(channel) - grid.scroll(), UIScale.scale(23), UIScale.scale(15), UIScale.scale(21));
    }

    /** Returns the box of a button, counted from the right; a collapsed channel has none. */
    private Rectangle button(int channel, int place) {
        if (isCollapsed(channel)) {
            return new Rectangle();
        }
        int size = UIScale.scale(16);
        int right = grid.geometry().edge(channel + 1) - grid.scroll() - UIScale.scale(3);
        return new Rectangle(right - place * (size + UIScale.scale(2)), UIScale.scale(5), size, size);
    }

    @Override
    protected void paintContent(Graphics2D g) {
        GridGeometry geometry = grid.geometry();
        g.setColor(ThemeColor.LINE.color());
        g.fillRect(0, getHeight() - 1, getWidth(), 1);
        g.clipRect(geometry.gutter, 0, getWidth(), getHeight());
        for (int channel = 0; channel <= geometry.channels(); channel++) {
            int left = geometry.edge(channel) - grid.scroll();
            g.setColor(ThemeColor.LINE.color());
            g.fillRect(left, 0, 1, getHeight());
            if (channel < geometry.channels() && left < getWidth()) {
                paintChannel(g, channel, left, geometry.edge(channel + 1) - geometry.edge(channel));
            }
        }
    }

    private void paintChannel(Graphics2D g, int index, int left, int width) {
        Channel channel = session.editor.song().channels().get(index);
        boolean muted = session.transport.mutes.isMuted(index);
        int pad = UIScale.scale(5);
        Rectangle mute = button(index, MUTE);
        String name = channel.name().isBlank() ? String.valueOf(index + 1) : TextFormat.oneLine(channel.name());
        g.setColor((muted
                        ? ThemeColor.MUTED
                        : index == session.editor.caret().channel() ? ThemeColor.ACCENT : ThemeColor.TEXT)
                .color());
        Rectangle title = new Rectangle(
                left + pad,
                UIScale.scale(5),
                (isCollapsed(index) ? width : mute.x - left) - pad - 1,
                UIScale.scale(16));
        g.drawString(UiText.fitted(g.getFontMetrics(), name, title.width), title.x, baseline(g, title));
        Rectangle arrow = collapser(index);
        g.setColor(ThemeColor.MUTED.color());
        g.drawString(isCollapsed(index) ? "›" : "‹", left + pad, baseline(g, arrow) - 1);
        if (!isCollapsed(index)) {
            paintButton(g, mute, "M", muted ? ThemeColor.DANGER : ThemeColor.MUTED);
            paintButton(
                    g,
                    button(index, SOLO),
                    "S",
                    session.transport.mutes.isSolo(index) ? ThemeColor.WARNING : ThemeColor.MUTED);
        }

        Rectangle scope =
                new Rectangle(left + arrow.width, UIScale.scale(27), width - arrow.width - pad, UIScale.scale(13));
        if (channel.mix() != Mix.XOR && !isCollapsed(index)) {
            String tag = channel.mix() == Mix.OR ? "or" : "repl";
            scope.width -= g.getFontMetrics().stringWidth(tag) + pad / 2;
            g.setColor(ThemeColor.MUTED.color());
            g.drawString(tag, scope.x + scope.width + pad / 2, baseline(g, scope));
        }
        ScopeBuffer scopeBuffer = session.transport.player.scopeBuffer();
        int count = (int) (scopeBuffer.bitRate() * SCOPE_SECONDS);
        scopeBuffer.latestBits(index, bits, 2 * count);
        ThemeColor themeColor = bits.countOnes(0, 2 * count) == 0 ? ThemeColor.LINE : ThemeColor.ACCENT;
        ScopePainter.bits(g, bits, ScopePainter.trigger(bits, count), count, scope, themeColor);
    }

    private static void paintButton(Graphics2D g, Rectangle box, String letter, ThemeColor themeColor) {
        g.setColor(themeColor.color(themeColor == ThemeColor.MUTED ? 0.12 : 0.3));
        g.fillRect(box.x, box.y, box.width, box.height);
        g.setColor(themeColor.color());
        g.drawString(letter, box.x + (box.width - g.getFontMetrics().stringWidth(letter) + 1) / 2, baseline(g, box));
    }

    private static int baseline(Graphics2D g, Rectangle box) {
        return box.y + (box.height + Math.round(g.getFont().getSize2D() * 0.73f)) / 2;
    }
}
