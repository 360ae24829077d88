package velour.ui.grid;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;
import velour.audio.Monitor;
import velour.signal.BitBlock;
import velour.song.Channel;
import velour.song.Mix;
import velour.song.Words;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.action.Section;
import velour.ui.kit.Ink;
import velour.ui.kit.Painted;
import velour.ui.kit.Scopes;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Above each channel: its name, mute and solo, and a small scope. */
final class ChannelHeaders extends Painted {
    private static final double SCOPE_SECONDS = 0.012;
    private static final int MUTE = 2;
    private static final int SOLO = 1;

    private final Session session;
    private final GridView grid;
    private final BitBlock bits = new BitBlock(Monitor.MAX_BITS);

    ChannelHeaders(Session session, Actions actions, GridView grid) {
        super("Channels", "Channels");
        this.session = session;
        this.grid = grid;
        setFocusable(false); // the Channel menu does all of this from the keyboard
        setPreferredSize(UIScale.scale(new Dimension(0, 46)));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)) {
                    pressed(event, actions);
                }
            }
        });
        Widgets.contextMenu(this, this::select, () -> actions.popup(Section.MUTING, Section.CHANNELS, Section.MIXING));
        session.listen(this::repaint);
    }

    private void pressed(MouseEvent event, Actions actions) {
        int channel = channelAt(event.getPoint());
        if (button(channel, MUTE).contains(event.getPoint())) {
            session.transport.toggleMute(channel);
        } else if (button(channel, SOLO).contains(event.getPoint())) {
            session.transport.toggleSolo(channel);
        } else {
            select(event.getPoint());
            if (event.getClickCount() == 2) {
                actions.run(Op.RENAME_CHANNEL);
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
        if (button(index, MUTE).contains(event.getPoint())) {
            return "Mute";
        }
        return button(index, SOLO).contains(event.getPoint())
                ? "Solo"
                : "Channel " + (index + 1) + " " + channel.name() + ", mixed by " + Words.of(channel.mix())
                        + ". Right-click for more";
    }

    /** Returns the box of a button, counted from the right. */
    private Rectangle button(int channel, int place) {
        int size = UIScale.scale(16);
        int right = grid.geometry().edge(channel + 1) - grid.scroll() - UIScale.scale(3);
        return new Rectangle(right - place * (size + UIScale.scale(2)), UIScale.scale(5), size, size);
    }

    @Override
    protected void paintContent(Graphics2D g) {
        Geometry geometry = grid.geometry();
        g.setColor(Ink.LINE.color());
        g.fillRect(0, getHeight() - 1, getWidth(), 1);
        g.clipRect(geometry.gutter, 0, getWidth(), getHeight());
        for (int channel = 0; channel <= geometry.channels(); channel++) {
            int left = geometry.edge(channel) - grid.scroll();
            g.setColor(Ink.LINE.color());
            g.fillRect(left, 0, 1, getHeight());
            if (channel < geometry.channels() && left < getWidth()) {
                paintChannel(g, channel, left, geometry.edge(channel + 1) - geometry.edge(channel));
            }
        }
    }

    private void paintChannel(Graphics2D g, int index, int left, int width) {
        Channel channel = session.editor.song().channels().get(index);
        boolean muted = session.transport.isMuted(index);
        int pad = UIScale.scale(7);
        Rectangle mute = button(index, MUTE);
        String name = channel.name().isBlank() ? String.valueOf(index + 1) : Words.oneLine(channel.name());
        g.setColor((muted ? Ink.MUTED : index == session.editor.caret().channel() ? Ink.ACCENT : Ink.TEXT).color());
        g.drawString(fitted(g, name, mute.x - left - pad - 2), left + pad, baseline(g, mute));
        paintButton(g, mute, "M", muted ? Ink.DANGER : Ink.MUTED);
        paintButton(g, button(index, SOLO), "S", session.transport.isSolo(index) ? Ink.WARNING : Ink.MUTED);

        Rectangle scope = new Rectangle(left + pad, UIScale.scale(27), width - 2 * pad, UIScale.scale(13));
        if (channel.mix() != Mix.XOR) {
            String tag = channel.mix() == Mix.OR ? "or" : "repl";
            scope.width -= g.getFontMetrics().stringWidth(tag) + pad / 2;
            g.setColor(Ink.MUTED.color());
            g.drawString(tag, scope.x + scope.width + pad / 2, baseline(g, scope));
        }
        Monitor monitor = session.transport.player.monitor();
        int count = (int) (monitor.bitRate() * SCOPE_SECONDS);
        monitor.latestBits(index, bits, 2 * count);
        Ink ink = bits.countOnes(0, 2 * count) == 0 ? Ink.LINE : Ink.ACCENT;
        Scopes.bits(g, bits, Scopes.trigger(bits, count), count, scope, ink);
    }

    private static void paintButton(Graphics2D g, Rectangle box, String letter, Ink ink) {
        g.setColor(ink.color(ink == Ink.MUTED ? 0.12 : 0.3));
        g.fillRect(box.x, box.y, box.width, box.height);
        g.setColor(ink.color());
        g.drawString(letter, box.x + (box.width - g.getFontMetrics().stringWidth(letter) + 1) / 2, baseline(g, box));
    }

    private static int baseline(Graphics2D g, Rectangle box) {
        return box.y + (box.height + Math.round(g.getFont().getSize2D() * 0.73f)) / 2;
    }

    private static String fitted(Graphics2D g, String text, int width) {
        String shown = text.substring(0, Math.min(text.length(), 40));
        for (int length = shown.length() - 1; length > 0 && g.getFontMetrics().stringWidth(shown) > width; length--) {
            shown = text.substring(0, length) + "…";
        }
        return shown;
    }
}
