package velour.ui.song;

import java.awt.Window;
import java.util.Map;
import velour.edit.CellFields;
import velour.edit.ChannelEdits;
import velour.edit.Editor;
import velour.edit.RearrangedSong;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Mix;
import velour.song.Song;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.kit.Dialogs;
import velour.ui.session.Session;

/** The commands that change the channels. */
public final class ChannelActions {
    private final Session session;
    private final Editor editor;
    private final Actions actions;
    private final Window owner;

    private ChannelActions(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.actions = actions;
        this.owner = owner;
    }

    public static void install(Session session, Actions actions, Window owner) {
        ChannelActions commands = new ChannelActions(session, actions, owner);
        commands.channels();
        commands.mixing();
    }

    private int position() {
        return editor.caret().position();
    }

    private int channel() {
        return editor.caret().channel();
    }

    private void channels() {
        actions.on(
                EditorCommand.ADD_CHANNEL,
                () -> channelCount() < Song.MAX_CHANNELS,
                () -> editor.editChannels(
                        "Add channel", ChannelEdits.insert(editor.song(), channel() + 1), -1, channel() + 1));
        actions.on(EditorCommand.REMOVE_CHANNEL, () -> channelCount() > 1, this::removeChannel);
        actions.toggle(
                EditorCommand.COLLAPSE_CHANNEL,
                () -> editor.channels().isCollapsed(channel()),
                on -> editor.setCollapsed(
                        each -> each == channel() ? on : editor.channels().isCollapsed(each)));
        actions.on(EditorCommand.EXPAND_CHANNELS, () -> editor.setCollapsed(each -> false));
        actions.on(EditorCommand.CHANNEL_LEFT, () -> channel() > 0, () -> moveChannel(channel() - 1));
        actions.on(EditorCommand.CHANNEL_RIGHT, () -> channel() + 1 < channelCount(), () -> moveChannel(channel() + 1));
        actions.on(
                EditorCommand.RENAME_CHANNEL,
                () -> Dialogs.ask(
                        owner,
                        "Rename channel",
                        "Name",
                        current().name(),
                        name -> editor.edit(
                                "Rename channel",
                                song -> song.withChannel(channel(), current().withName(name)))));
        actions.on(
                EditorCommand.MORE_EFFECTS,
                () -> effectColumns() < Cell.MAX_EFFECTS,
                () -> setEffectColumns(effectColumns() + 1));
        actions.on(EditorCommand.FEWER_EFFECTS, () -> effectColumns() > 1, () -> setEffectColumns(effectColumns() - 1));
    }

    private void mixing() {
        Map.of(EditorCommand.MIX_XOR, Mix.XOR, EditorCommand.MIX_OR, Mix.OR, EditorCommand.MIX_REPLACE, Mix.REPLACE)
                .forEach((command, mix) -> actions.choice(
                        command,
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
        return CellFields.shown(editor.song(), position(), channel()) - CellFields.FIRST_EFFECT;
    }

    private void setEffectColumns(int columns) {
        editor.edit("Effect columns", song -> ChannelEdits.setEffectColumns(song, position(), channel(), columns));
    }

    private void moveChannel(int to) {
        RearrangedSong moved = ChannelEdits.move(editor.song(), channel(), to);
        editor.editChannels("Move channel", moved.song(), channel(), to);
        session.report(moved.changes());
    }

    private void removeChannel() {
        int channel = channel();
        RearrangedSong without = ChannelEdits.remove(editor.song(), channel);
        if (Dialogs.mayChange(owner, EditorCommand.REMOVE_CHANNEL.title(), without.changes())) {
            editor.editChannels(EditorCommand.REMOVE_CHANNEL.title(), without.song(), channel, -1);
        }
    }
}
