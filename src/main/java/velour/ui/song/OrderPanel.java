package velour.ui.song;

import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import velour.edit.PositionRange;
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

/** The order: which pattern plays at each position. Drag positions to move them. */
public final class OrderPanel {
    /** What the grid's keys do in a view of the order. */
    static final Map<Op, Op> KEYS = Map.of(
            Op.CLEAR,
            Op.REMOVE_POSITION,
            Op.CUT,
            Op.CUT_POSITIONS,
            Op.COPY,
            Op.COPY_POSITIONS,
            Op.PASTE,
            Op.PASTE_POSITIONS);

    public final NumberedList list;
    public final JPanel panel;

    private final Session session;

    public OrderPanel(Session session, Actions actions, Window owner) {
        this.session = session;
        OrderActions commands = new OrderActions(session, actions, owner);
        list = new NumberedList(
                "Order",
                "The patterns in the order they play. Shift selects several; drag to move; right-click for more",
                this::select,
                commands::moveTo);
        list.setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
        panel = list.framed(List.of(
                actions.button(Op.NEW_PATTERN, Glyph.ADD, Ink.TEXT),
                actions.button(Op.CLONE_PATTERN, Glyph.CLONE, Ink.TEXT),
                actions.button(Op.DUPLICATE_POSITION, Glyph.REPEAT, Ink.TEXT),
                actions.button(Op.REMOVE_POSITION, Glyph.REMOVE, Ink.TEXT),
                actions.button(Op.POSITION_UP, Glyph.UP, Ink.TEXT),
                actions.button(Op.POSITION_DOWN, Glyph.DOWN, Ink.TEXT),
                actions.button(Op.LOOP_HERE, Glyph.LOOP, Ink.TEXT)));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                    actions.run(Op.RENAME_PATTERN);
                }
            }
        });
        actions.substitute(list, KEYS);
        Widgets.contextMenu(
                list, list::selectAt, () -> actions.popup(Section.PATTERNS, Section.ORDER, Section.COPYING_POSITIONS));
        session.listen(this::refresh);
    }

    private void select(int first, int last, int lead) {
        if (first == last) {
            session.transport.goTo(first);
        } else {
            session.editor.moveTo(session.editor.caret().atPosition(lead));
            session.editor.selectPositions(new PositionRange(first, last));
        }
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
        PositionRange range = session.editor.positions();
        boolean upwards = session.editor.caret().position() == range.first();
        list.show(items, upwards ? range.last() : range.first(), upwards ? range.first() : range.last());
    }
}
