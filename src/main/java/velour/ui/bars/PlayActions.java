package velour.ui.bars;

import java.util.Map;
import java.util.stream.Stream;
import velour.audio.LivePlayer;
import velour.edit.Editor;
import velour.edit.Fields;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.session.Hearing;
import velour.ui.session.Piano;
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
        actions.on(Op.PLAY_OR_STOP, () -> {
            if (transport.playing().isPresent()) {
                transport.stop();
            } else {
                transport.play(0, LivePlayer.Span.SONG);
            }
        });
        actions.on(Op.PLAY_FROM_START, () -> {
            editor.moveTo(editor.caret().atPosition(0).atRow(0));
            transport.play(0, LivePlayer.Span.SONG);
        });
        actions.on(Op.PLAY_PATTERN, transport::loopPositions);
        actions.on(Op.PLAY_FROM_CURSOR, () -> transport.play(editor.caret().row(), LivePlayer.Span.SONG));
        actions.on(Op.PLAY_ROW, () -> {
            transport.play(editor.caret().row(), LivePlayer.Span.ROW);
            editor.moveTo(editor.caret().down(editor.song(), 1));
        });
        actions.on(Op.RECORD, () -> {
            editor.moveTo(editor.caret().atColumn(editor.caret().channel(), 0)); // only the note column takes notes
            session.setEditing(true);
            transport.setFollowing(true);
            actions.run(Op.FOCUS_GRID);
            if (session.settings.get(Prefs.COUNT_IN)) {
                session.say("recording starts after one bar of clicks");
                transport.playAfterCountIn();
            } else {
                transport.play(editor.caret().row(), LivePlayer.Span.SONG);
            }
        });
        actions.toggle(Op.COUNT_IN, Prefs.COUNT_IN);
        actions.toggle(Op.METRONOME, Prefs.METRONOME);
        actions.on(Op.VOLUME_DOWN, () -> changeVolume(session, -VOLUME_STEP));
        actions.on(Op.VOLUME_UP, () -> changeVolume(session, VOLUME_STEP));
        actions.on(Op.STOP, () -> {
            transport.stop();
            if (!editor.draft().isEmpty()) {
                editor.moveTo(editor.caret()
                        .atColumn(
                                editor.caret().channel(),
                                Fields.firstColumn(editor.caret().field())));
            }
            Stream.of(Piano.Source.values()).forEach(session.piano::releaseAll);
        });
        actions.toggle(Op.FOLLOW, transport::isFollowing, transport::setFollowing);
        actions.toggle(Op.LOOP, transport::isLooping, transport::setLooping);
        actions.choice(
                Op.MUTE,
                () -> transport.mutes.isMuted(editor.caret().channel()),
                () -> transport.mutes.toggleMute(editor.caret().channel()));
        actions.choice(
                Op.SOLO,
                () -> transport.mutes.isSolo(editor.caret().channel()),
                () -> transport.mutes.toggleSolo(editor.caret().channel()));
        actions.on(Op.UNMUTE_ALL, transport.mutes::unmuteAll);
        actions.on(Op.REOPEN_DEVICE, transport::reopenDevice);
        Map.of(
                        Op.HEAR_STUDIO,
                        Hearing.Target.STUDIO,
                        Op.HEAR_48K,
                        Hearing.Target.ZX_48K,
                        Op.HEAR_128K,
                        Hearing.Target.ZX_128K)
                .forEach((op, target) -> actions.choice(
                        op, () -> session.hearing.target() == target, () -> session.hearing.setTarget(target)));
    }

    private static void changeVolume(Session session, int percent) {
        session.set(Prefs.VOLUME, Math.max(0, Math.min(100, session.settings.get(Prefs.VOLUME) + percent)));
        session.say("listening volume " + session.settings.get(Prefs.VOLUME) + "%; exports are not changed");
    }
}
