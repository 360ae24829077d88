package velour.ui.song;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import velour.edit.Editor;
import velour.edit.OrderEdits;
import velour.engine.Place;
import velour.song.Song;
import velour.song.Words;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.action.Section;
import velour.ui.kit.Glyph;
import velour.ui.kit.Ink;
import velour.ui.kit.NumberedList;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The order: which pattern plays at each position. Drag a position to move it. */
public final class OrderPanel {
    public final NumberedList list;
    public final JPanel panel;

    private final Session session;

    public OrderPanel(Session session, Actions actions) {
        this.session = session;
        list = new NumberedList(
                "Order",
                "The patterns in the order they play. Drag to move; right-click for more",
                session.transport::goTo);
        panel = list.framed(List.of(
                actions.button(Op.NEW_PATTERN, Glyph.ADD, Ink.TEXT),
                actions.button(Op.CLONE_PATTERN, Glyph.CLONE, Ink.TEXT),
                actions.button(Op.DUPLICATE_POSITION, Glyph.REPEAT, Ink.TEXT),
                actions.button(Op.REMOVE_POSITION, Glyph.REMOVE, Ink.TEXT),
                actions.button(Op.POSITION_UP, Glyph.UP, Ink.TEXT),
                actions.button(Op.POSITION_DOWN, Glyph.DOWN, Ink.TEXT),
                actions.button(Op.LOOP_HERE, Glyph.LOOP, Ink.TEXT)));
        list.setRequestFocusEnabled(false);
        // The list's own dragging only selects.
        Stream.of(list.getMouseMotionListeners())
                .filter(listener -> !(listener instanceof ToolTipManager))
                .forEach(list::removeMouseMotionListener);
        Dragging dragging = new Dragging(actions);
        list.addMouseListener(dragging);
        list.addMouseMotionListener(dragging);
        Widgets.onKey(list, "DELETE", () -> actions.run(Op.REMOVE_POSITION));
        Widgets.contextMenu(list, list::selectAt, () -> actions.popup(Section.PATTERNS, Section.ORDER));
        session.listen(this::refresh);
    }

    static String nameOf(Song song, int pattern) {
        String name = song.patterns().get(pattern).name();
        return name.isBlank() ? "Pattern " + Words.hex(pattern) : name;
    }

    private void refresh() {
        Song song = session.editor.song();
        int playing = session.transport.playing().map(Place::position).orElse(-1);
        List<NumberedList.Item> items = new ArrayList<>();
        for (int position = 0; position < song.order().length(); position++) {
            int pattern = song.order().at(position);
            boolean loop = position == song.order().loop();
            Ink ink = position == playing ? Ink.GOOD : loop ? Ink.ACCENT : Ink.MUTED;
            items.add(new NumberedList.Item(nameOf(song, pattern), (loop ? "loop  " : "") + Words.hex(pattern), ink));
        }
        list.show(items, session.editor.caret().position());
    }

    private final class Dragging extends MouseAdapter {
        private final Actions actions;
        private Object gesture = new Object();
        private int held;

        Dragging(Actions actions) {
            this.actions = actions;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            gesture = new Object();
            held = list.locationToIndex(event.getPoint());
            if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                actions.run(Op.RENAME_PATTERN);
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int from = held;
            int to = list.locationToIndex(event.getPoint());
            Editor editor = session.editor;
            if (to != from && from < editor.song().order().length() && SwingUtilities.isLeftMouseButton(event)) {
                held = to;
                editor.edit(
                        "Move position",
                        gesture,
                        song -> OrderEdits.move(song, from, to),
                        editor.caret().atPosition(to));
            }
        }
    }
}
