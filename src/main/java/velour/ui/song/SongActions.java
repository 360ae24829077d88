package velour.ui.song;

import java.awt.Window;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import javax.swing.JMenu;
import velour.edit.ChannelEdits;
import velour.edit.Editor;
import velour.edit.Fields;
import velour.edit.OrderEdits;
import velour.edit.PatternEdits;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Mix;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Words;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.action.Section;
import velour.ui.kit.Dialogs;
import velour.ui.kit.Texts;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The commands that change patterns, the order and the channels. */
public final class SongActions {
    private static final int PATTERNS_A_MENU = 24;

    private final Session session;
    private final Editor editor;
    private final Actions actions;
    private final Window owner;

    private SongActions(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.actions = actions;
        this.owner = owner;
    }

    public static void install(Session session, Actions actions, Window owner) {
        SongActions song = new SongActions(session, actions, owner);
        actions.on(Op.SONG_PROPERTIES, () -> SongDialog.open(session, owner));
        song.patterns();
        song.order();
        song.channels();
        song.mixing();
    }

    private int position() {
        return editor.caret().position();
    }

    private int patternNumber() {
        return editor.song().order().at(position());
    }

    private int channel() {
        return editor.caret().channel();
    }

    private void patterns() {
        actions.on(
                Op.NEW_PATTERN,
                () -> addPattern(Op.NEW_PATTERN, Pattern.empty(editor.pattern().length())));
        actions.on(Op.CLONE_PATTERN, () -> addPattern(Op.CLONE_PATTERN, editor.pattern()));
        actions.on(
                Op.RENAME_PATTERN,
                () -> askAboutPattern("Rename pattern", "Name", editor.pattern().name(), Pattern::withName));
        actions.on(
                Op.RESIZE_PATTERN,
                () -> askAboutPattern(
                        "Resize pattern",
                        "Rows",
                        String.valueOf(editor.pattern().length()),
                        (pattern, text) -> PatternEdits.resize(
                                pattern, Texts.parseWhole("the number of rows", text, 1, Pattern.MAX_ROWS))));
        actions.on(
                Op.DELETE_PATTERN,
                () -> editor.edit(Op.DELETE_PATTERN.title(), song -> PatternEdits.delete(song, patternNumber())));
    }

    private void addPattern(Op op, Pattern pattern) {
        atPosition(op.title(), position() + 1, song -> PatternEdits.add(song, position() + 1, pattern));
    }

    /** The number is taken first: playback may move the caret while the question is open. */
    private void askAboutPattern(
            String title, String name, String initial, BiFunction<Pattern, String, Pattern> change) {
        int number = patternNumber();
        Dialogs.ask(
                owner,
                title,
                name,
                initial,
                text -> editor.edit(
                        title,
                        song -> song.withPattern(
                                number, change.apply(song.patterns().get(number), text))));
    }

    private void order() {
        actions.on(Op.DUPLICATE_POSITION, () -> insertAfter(patternNumber()));
        actions.on(
                Op.REMOVE_POSITION,
                () -> editor.song().order().length() > 1,
                () -> editor.edit("Remove position", song -> OrderEdits.remove(song, position())));
        actions.on(Op.POSITION_UP, () -> position() > 0, () -> movePosition(position() - 1));
        actions.on(
                Op.POSITION_DOWN,
                () -> position() + 1 < editor.song().order().length(),
                () -> movePosition(position() + 1));
        actions.choice(
                Op.LOOP_HERE,
                () -> editor.song().order().loop() == position(),
                () -> editor.edit("Loop point", song -> OrderEdits.toggleLoop(song, position())));
        actions.submenu(Section.ORDER, () -> patternMenu("Insert a pattern after", this::insertAfter));
        actions.submenu(Section.ORDER, () -> patternMenu("Play another pattern here", this::playHere));
        actions.on(Op.PREVIOUS_PATTERN, () -> patternNumber() > 0, () -> playHere(patternNumber() - 1));
        actions.on(
                Op.NEXT_PATTERN,
                () -> patternNumber() + 1 < editor.song().patterns().size(),
                () -> playHere(patternNumber() + 1));
    }

    private void playHere(int pattern) {
        editor.edit("Change position", song -> OrderEdits.set(song, position(), pattern));
    }

    private void insertAfter(int pattern) {
        int position = position() + 1;
        atPosition("Insert position", position, song -> OrderEdits.insert(song, position, pattern));
    }

    private void movePosition(int to) {
        editor.edit(
                "Move position",
                null,
                song -> OrderEdits.move(song, position(), to),
                editor.caret().atPosition(to));
    }

    private void atPosition(String name, int position, UnaryOperator<Song> change) {
        editor.edit(name, null, change, editor.caret().atPosition(position).atRow(0));
    }

    /** Lists every pattern, in runs that fit a small screen. */
    private JMenu patternMenu(String title, IntConsumer chosen) {
        Song song = editor.song();
        JMenu top = new JMenu(title);
        JMenu menu = top;
        for (int i = 0; i < song.patterns().size(); i++) {
            int number = i;
            if (i % PATTERNS_A_MENU == 0 && song.patterns().size() > PATTERNS_A_MENU) {
                menu = new JMenu("From " + Words.hex(i));
                top.add(menu);
            }
            menu.add(Widgets.menuItem(
                    Words.hex(i) + "  " + OrderPanel.nameOf(song, i),
                    () -> session.attempt(() -> chosen.accept(number))));
        }
        return top;
    }

    private void channels() {
        actions.on(
                Op.ADD_CHANNEL,
                () -> channelCount() < Song.MAX_CHANNELS,
                () -> rearrange("Add channel", channel() + 1, song -> ChannelEdits.insert(song, channel() + 1)));
        actions.on(
                Op.REMOVE_CHANNEL,
                () -> channelCount() > 1,
                () -> rearrange("Remove channel", channel(), song -> ChannelEdits.remove(song, channel())));
        actions.on(Op.CHANNEL_LEFT, () -> channel() > 0, () -> moveChannel(channel() - 1));
        actions.on(Op.CHANNEL_RIGHT, () -> channel() + 1 < channelCount(), () -> moveChannel(channel() + 1));
        actions.on(
                Op.RENAME_CHANNEL,
                () -> Dialogs.ask(
                        owner,
                        "Rename channel",
                        "Name",
                        current().name(),
                        name -> editor.edit(
                                "Rename channel",
                                song -> song.withChannel(channel(), current().withName(name)))));
        actions.on(
                Op.MORE_EFFECTS, () -> effectColumns() < Cell.MAX_EFFECTS, () -> setEffectColumns(effectColumns() + 1));
        actions.on(Op.FEWER_EFFECTS, () -> effectColumns() > 1, () -> setEffectColumns(effectColumns() - 1));
    }

    private void mixing() {
        Map.of(Op.MIX_XOR, Mix.XOR, Op.MIX_OR, Mix.OR, Op.MIX_REPLACE, Mix.REPLACE)
                .forEach((op, mix) -> actions.choice(
                        op,
                        () -> current().mix() == mix,
                        () -> editor.edit(
                                "Mix mode",
                                song -> song.withChannel(channel(), current().withMix(mix)))));
    }

    private Channel current() {
        return editor.song().channels().get(channel());
    }

    private int channelCount() {
        return editor.song().channels().size();
    }

    private int effectColumns() {
        return Fields.shown(editor.song(), position(), channel()) - Fields.FIRST_EFFECT;
    }

    private void setEffectColumns(int columns) {
        editor.edit("Effect columns", song -> ChannelEdits.setEffectColumns(song, position(), channel(), columns));
    }

    private void moveChannel(int to) {
        rearrange("Move channel", to, song -> ChannelEdits.move(song, channel(), to));
    }

    /** Mutes belong to places, not to channels, so they are lifted when the channels shift. */
    private void rearrange(String name, int channel, UnaryOperator<Song> change) {
        editor.edit(name, null, change, editor.caret().atColumn(channel, 0));
        session.transport.unmuteAll();
    }
}
