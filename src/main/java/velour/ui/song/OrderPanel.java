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
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.kit.LineIcon;
import velour.ui.kit.NumberedList;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The order: which pattern plays at each position. Drag positions to move them. */
public final class OrderPanel {
    /** What the grid's keys do in a view of the order. */
    static final Map<EditorCommand, EditorCommand> KEYS = Map.of(
            EditorCommand.CLEAR,
            EditorCommand.REMOVE_POSITION,
            EditorCommand.CUT,
            EditorCommand.CUT_POSITIONS,
            EditorCommand.COPY,
            EditorCommand.COPY_POSITIONS,
            EditorCommand.PASTE,
            EditorCommand.PASTE_POSITIONS);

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
                actions.button(EditorCommand.NEW_PATTERN, LineIcon.ADD, ThemeColor.TEXT),
                actions.button(EditorCommand.CLONE_PATTERN, LineIcon.CLONE, ThemeColor.TEXT),
                actions.button(EditorCommand.DUPLICATE_POSITION, LineIcon.REPEAT, ThemeColor.TEXT),
                actions.button(EditorCommand.REMOVE_POSITION, LineIcon.REMOVE, ThemeColor.TEXT),
                actions.button(EditorCommand.POSITION_UP, LineIcon.UP, ThemeColor.TEXT),
                actions.button(EditorCommand.POSITION_DOWN, LineIcon.DOWN, ThemeColor.TEXT),
                actions.button(EditorCommand.LOOP_HERE, LineIcon.LOOP, ThemeColor.TEXT)));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                    actions.run(EditorCommand.RENAME_PATTERN);
                }
            }
        });
        actions.substitute(list, KEYS);
        Widgets.contextMenu(
                list,
                list::selectAt,
                () -> actions.popup(MenuSection.PATTERNS, MenuSection.ORDER, MenuSection.COPYING_POSITIONS));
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
        return name.isBlank() ? "Pattern " + TextFormat.hex(pattern) : name;
    }

    private void refresh() {
        Song song = session.editor.song();
        int playing = session.transport.playing().map(Place::position).orElse(-1);
        List<NumberedList.Item> items = new ArrayList<>();
        for (int position = 0; position < song.order().length(); position++) {
            int pattern = song.order().at(position);
            boolean loop = position == song.order().loop();
            ThemeColor themeColor = position == playing ? ThemeColor.GOOD : loop ? ThemeColor.ACCENT : ThemeColor.MUTED;
            items.add(new NumberedList.Item(
                    nameOf(song, pattern), (loop ? "loop  " : "") + TextFormat.hex(pattern), themeColor));
        }
        PositionRange range = session.editor.positions();
        boolean upwards = session.editor.caret().position() == range.first();
        list.show(items, upwards ? range.last() : range.first(), upwards ? range.first() : range.last());
    }
}
