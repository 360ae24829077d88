package velour.ui.bars;

import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import velour.audio.LivePlayer;
import velour.edit.Editor;
import velour.ui.action.Actions;
import velour.ui.action.Op;
import velour.ui.kit.Glyph;
import velour.ui.kit.Ink;
import velour.ui.kit.Picker;
import velour.ui.kit.Widgets;
import velour.ui.session.Hearing;
import velour.ui.session.Piano;
import velour.ui.session.Session;
import velour.ui.session.Transport;
import velour.ui.song.SongFields;

/** Transport, entry, timing and whose voices are heard; also the commands behind them. */
public final class Toolbar extends JPanel {
    public Toolbar(Session session, Actions actions, JComponent grid) {
        super(new MigLayout("insets 4 6 4 8, gapx 2, aligny center"));
        install(session, actions);
        AbstractButton play = actions.button(Op.PLAY_OR_STOP, Glyph.PLAY, Ink.GOOD);
        add(play);
        add(actions.button(Op.PLAY_PATTERN, Glyph.PLAY_PATTERN, Ink.TEXT));
        add(actions.button(Op.STOP, Glyph.STOP, Ink.TEXT));
        add(titled(actions.button(Op.EDIT_MODE, Glyph.RECORD, Ink.DANGER), "Edit"));
        separator();
        addLabelled(
                spinner(
                        session,
                        "Octave",
                        "The octave of the piano's lower row",
                        Session.MAX_OCTAVE,
                        session::octave,
                        session::setOctave),
                52);
        addLabelled(
                spinner(
                        session,
                        "Step",
                        "How many rows the cursor moves after typing",
                        Session.MAX_STEP,
                        session::step,
                        session::setStep),
                56);
        separator();
        SongFields fields = new SongFields(session, session::say);
        addLabelled(fields.speed(), 60);
        addLabelled(fields.tempo(), 80);
        separator();
        add(titled(actions.button(Op.FOLLOW, Glyph.FOLLOW, Ink.TEXT), "Follow"));
        add(titled(actions.button(Op.LOOP, Glyph.LOOP, Ink.TEXT), "Loop"));
        separator();
        Picker<Hearing.Target> hear = new Picker<>(List.of(Hearing.Target.values()), Hearing.Target::title, target -> {
            session.hearing.setTarget(target);
            grid.requestFocusInWindow();
        });
        addLabelled(
                Widgets.describe(hear, "Hear", "The studio's voices, or the very bits that a ZX Spectrum would play"),
                100);
        add(Box.createGlue(), "pushx");
        addIfRoom(Widgets.button(
                "Noise Lab", "See and hear what each noise parameter does", () -> actions.run(Op.NOISE_LAB)));
        addIfRoom(Widgets.button(
                "Export…", "Write a WAV, a bit stream or a Spectrum tape", () -> actions.run(Op.EXPORT)));
        session.listen(() -> {
            fields.refresh();
            hear.showing(session.hearing.target());
            play.setSelected(session.transport.playing().isPresent());
        });
    }

    private static void install(Session session, Actions actions) {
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
        actions.on(Op.PLAY_PATTERN, () -> transport.play(0, LivePlayer.Span.PATTERN));
        actions.on(Op.PLAY_FROM_CURSOR, () -> transport.play(editor.caret().row(), LivePlayer.Span.SONG));
        actions.on(Op.PLAY_ROW, () -> {
            transport.play(editor.caret().row(), LivePlayer.Span.ROW);
            editor.moveTo(editor.caret().down(editor.song(), 1));
        });
        actions.on(Op.STOP, () -> {
            transport.stop();
            Stream.of(Piano.Source.values()).forEach(session.piano::releaseAll);
        });
        actions.toggle(Op.FOLLOW, transport::isFollowing, transport::setFollowing);
        actions.toggle(Op.LOOP, transport::isLooping, transport::setLooping);
        actions.choice(
                Op.MUTE,
                () -> transport.isMuted(editor.caret().channel()),
                () -> transport.toggleMute(editor.caret().channel()));
        actions.choice(
                Op.SOLO,
                () -> transport.isSolo(editor.caret().channel()),
                () -> transport.toggleSolo(editor.caret().channel()));
        actions.on(Op.UNMUTE_ALL, transport::unmuteAll);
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

    private static AbstractButton titled(AbstractButton button, String text) {
        button.setText(text);
        return button;
    }

    /** Its arrows leave the focus in the grid; the keyboard has commands for the same. */
    private static JSpinner spinner(
            Session session, String name, String tooltip, int max, IntSupplier value, IntConsumer setter) {
        SpinnerNumberModel model = new SpinnerNumberModel(value.getAsInt(), 0, max, 1);
        JSpinner spinner = Widgets.describe(new JSpinner(model), name, tooltip);
        JTextField field = Widgets.describe(
                ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField(), name + " value", tooltip);
        field.setRequestFocusEnabled(false);
        spinner.setRequestFocusEnabled(false);
        model.addChangeListener(event -> {
            if (model.getNumber().intValue() != value.getAsInt()) {
                setter.accept(model.getNumber().intValue());
            }
        });
        session.listen(() -> model.setValue(value.getAsInt()));
        return spinner;
    }

    private void addLabelled(JComponent control, int width) {
        JLabel label = Widgets.label(control.getName(), Ink.MUTED);
        label.setLabelFor(control);
        add(label, "gapleft 6, gapright 4");
        add(control, "w " + width + "!, gapright 4");
    }

    /** Adds a button that a narrow window leaves to the menus. */
    private void addIfRoom(JButton button) {
        add(Widgets.flat(button));
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                button.setVisible(getWidth() >= getPreferredSize().width);
            }
        });
    }

    private void separator() {
        add(new JSeparator(SwingConstants.VERTICAL), "h 20!, gap 5 5");
    }
}
