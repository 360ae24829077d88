package velour.ui.bars;

import java.util.Map;
import java.util.stream.Stream;
import velour.audio.LivePlayer;
import velour.edit.CellFields;
import velour.edit.Editor;
import velour.machine.spectrum.SpectrumMachine;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.session.MachineChoice;
import velour.ui.session.PianoInput;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.session.Transport;

/** The commands that play, record, mute and choose what is heard. */
final class PlayActions {
    private static final int VOLUME_STEP = 10;

    private PlayActions() {}

    static void install(Session session, Actions actions) {
        Transport transport = session.transport;
        Editor editor = session.editor;
        actions.on(EditorCommand.PLAY_OR_STOP, () -> {
            if (transport.playing().isPresent()) {
                transport.stop();
            } else {
                transport.play(0, LivePlayer.PlayRange.SONG);
            }
        });
        actions.on(EditorCommand.PLAY_FROM_START, () -> {
            editor.moveTo(editor.caret().atPosition(0).atRow(0));
            transport.play(0, LivePlayer.PlayRange.SONG);
        });
        actions.on(EditorCommand.PLAY_PATTERN, transport::loopPositions);
        actions.on(
                EditorCommand.PLAY_FROM_CURSOR,
                () -> transport.play(editor.caret().row(), LivePlayer.PlayRange.SONG));
        actions.on(EditorCommand.PLAY_ROW, () -> {
            transport.play(editor.caret().row(), LivePlayer.PlayRange.ROW);
            editor.moveTo(editor.caret().down(editor.song(), 1));
        });
        actions.on(EditorCommand.RECORD, () -> {
            editor.moveTo(editor.caret().atColumn(editor.caret().channel(), 0)); // only the note column takes notes
            session.setEditing(true);
            transport.setFollowing(true);
            actions.run(EditorCommand.FOCUS_GRID);
            if (session.settings.get(Prefs.COUNT_IN)) {
                session.say("recording starts after one bar of clicks");
                transport.playAfterCountIn();
            } else {
                transport.play(editor.caret().row(), LivePlayer.PlayRange.SONG);
            }
        });
        actions.toggle(EditorCommand.COUNT_IN, Prefs.COUNT_IN);
        actions.toggle(EditorCommand.METRONOME, Prefs.METRONOME);
        actions.on(EditorCommand.VOLUME_DOWN, () -> changeVolume(session, -VOLUME_STEP));
        actions.on(EditorCommand.VOLUME_UP, () -> changeVolume(session, VOLUME_STEP));
        actions.on(EditorCommand.STOP, () -> {
            transport.stop();
            if (!editor.typedDigits().isEmpty()) {
                editor.moveTo(editor.caret()
                        .atColumn(
                                editor.caret().channel(),
                                CellFields.firstColumn(editor.caret().field())));
            }
            Stream.of(PianoInput.KeySource.values()).forEach(session.piano::releaseAll);
        });
        actions.toggle(EditorCommand.FOLLOW, transport::isFollowing, transport::setFollowing);
        actions.toggle(EditorCommand.LOOP, transport::isLooping, transport::setLooping);
        actions.choice(
                EditorCommand.MUTE,
                () -> transport.mutes.isMuted(editor.caret().channel()),
                () -> transport.mutes.toggleMute(editor.caret().channel()));
        actions.choice(
                EditorCommand.SOLO,
                () -> transport.mutes.isSolo(editor.caret().channel()),
                () -> transport.mutes.toggleSolo(editor.caret().channel()));
        actions.on(EditorCommand.UNMUTE_ALL, transport.mutes::unmuteAll);
        actions.on(EditorCommand.REOPEN_DEVICE, transport::reopenDevice);
        Map.of(
                        EditorCommand.HEAR_STUDIO,
                        MachineChoice.STUDIO,
                        EditorCommand.HEAR_48K,
                        MachineChoice.of(SpectrumMachine.ZX48),
                        EditorCommand.HEAR_128K,
                        MachineChoice.of(SpectrumMachine.ZX128))
                .forEach((command, target) -> actions.choice(
                        command,
                        () -> session.synthesizerSelector.target().equals(target),
                        () -> session.synthesizerSelector.setTarget(target)));
    }

    private static void changeVolume(Session session, int percent) {
        session.set(Prefs.VOLUME, Math.max(0, Math.min(100, session.settings.get(Prefs.VOLUME) + percent)));
        session.say("listening volume " + session.settings.get(Prefs.VOLUME) + "%; exports are not changed");
    }
}
