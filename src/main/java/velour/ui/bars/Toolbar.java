package velour.ui.bars;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.kit.LineIcon;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.MachineChoice;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.song.SongFields;

/** Transport, entry, timing and what is heard. In a narrow window its groups of controls go on to more rows. */
public final class Toolbar extends JPanel {
    private final List<JPanel> groups = new ArrayList<>();
    /** Buttons that a narrow window leaves to the menus. */
    private final JPanel extras = new JPanel(new MigLayout("insets 0, gapx 2, filly"));

    public Toolbar(Session session, Actions actions) {
        super(null);
        PlayActions.install(session, actions);
        AbstractButton play = actions.button(EditorCommand.PLAY_OR_STOP, LineIcon.PLAY, ThemeColor.GOOD);
        JPanel transport = group();
        transport.add(play);
        transport.add(actions.button(EditorCommand.PLAY_PATTERN, LineIcon.PLAY_PATTERN, ThemeColor.TEXT));
        transport.add(actions.button(EditorCommand.RECORD, LineIcon.RECORD_PLAY, ThemeColor.DANGER));
        transport.add(actions.button(EditorCommand.STOP, LineIcon.STOP, ThemeColor.TEXT));
        transport.add(titled(actions.button(EditorCommand.EDIT_MODE, LineIcon.RECORD, ThemeColor.DANGER), "Edit"));

        JPanel entry = group();
        addLabelled(
                entry,
                spinner(
                        session,
                        "Octave",
                        "The octave of the piano's lower row",
                        Session.MAX_OCTAVE,
                        session::octave,
                        session::setOctave),
                52);
        addLabelled(
                entry,
                spinner(
                        session,
                        "Step",
                        "How many rows the cursor moves after typing",
                        Session.MAX_STEP,
                        session::step,
                        session::setStep),
                56);

        SongFields fields = new SongFields(session, session::say);
        JPanel timing = group();
        addLabelled(timing, fields.speed(), 56);
        addLabelled(timing, fields.tempo(), 68);
        timing.add(actions.button(EditorCommand.METRONOME, LineIcon.METRONOME, ThemeColor.TEXT));

        JPanel modes = group();
        modes.add(titled(actions.button(EditorCommand.FOLLOW, LineIcon.FOLLOW, ThemeColor.TEXT), "Follow"));
        modes.add(titled(actions.button(EditorCommand.LOOP, LineIcon.LOOP, ThemeColor.TEXT), "Loop"));

        ValueComboBox<MachineChoice> hear =
                new ValueComboBox<>(MachineChoice.all(), MachineChoice::title, session.synthesizerSelector::setTarget);
        JPanel listening = group();
        addLabelled(
                listening,
                Widgets.describe(hear, "Hear", "The studio's voices, or the very bits that a ZX Spectrum would play"),
                100);
        listening.add(new JLabel(LineIcon.SPEAKER.icon(ThemeColor.MUTED)), "gapleft 4");
        listening.add(volume(session), "w 80!");

        extras.add(Widgets.flat(Widgets.button(
                "Noise Lab",
                "See and hear what each noise parameter does",
                () -> actions.run(EditorCommand.NOISE_LAB))));
        extras.add(Widgets.flat(Widgets.button(
                "Export…", "Write a WAV, a bit stream or a Spectrum tape", () -> actions.run(EditorCommand.EXPORT))));
        add(extras);
        session.listen(() -> {
            fields.refresh();
            hear.showing(session.synthesizerSelector.target());
            play.setSelected(session.transport.playing().isPresent());
        });
    }

    /** Returns the height that its rows need at a width. */
    public int heightAt(int width) {
        Rectangle last = places(width).get(groups.size() - 1);
        return last.y + last.height + margin();
    }

    @Override
    public void doLayout() {
        List<Rectangle> places = places(getWidth());
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).setBounds(places.get(i));
        }
        Rectangle last = places.get(groups.size() - 1);
        int width = extras.getPreferredSize().width;
        extras.setBounds(getWidth() - margin() - width, last.y, width, last.height);
        extras.setVisible(extras.getX() >= last.x + last.width);
    }

    private List<Rectangle> places(int width) {
        int height = groups.stream()
                .mapToInt(group -> group.getPreferredSize().height)
                .max()
                .orElseThrow();
        List<Rectangle> places = new ArrayList<>();
        Point at = new Point(margin(), margin());
        for (JPanel group : groups) {
            int needed = group.getPreferredSize().width;
            if (at.x + needed > width && at.x > margin()) {
                at.move(margin(), at.y + height + margin());
            }
            places.add(new Rectangle(at.x, at.y, needed, height));
            at.x += needed;
        }
        return places;
    }

    private static int margin() {
        return UIScale.scale(4);
    }

    private JPanel group() {
        if (!groups.isEmpty()) {
            groups.get(groups.size() - 1).add(new JSeparator(SwingConstants.VERTICAL), "h 20!, gap 4 4");
        }
        JPanel group = new JPanel(new MigLayout("insets 0, gapx 2, filly"));
        groups.add(group);
        add(group);
        return group;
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

    private static JSlider volume(Session session) {
        JSlider slider = Widgets.describe(
                new JSlider(0, 100, session.settings.get(Prefs.VOLUME)),
                "Listening volume",
                "The listening volume; it does not change the song or its exports");
        slider.setRequestFocusEnabled(false);
        slider.addChangeListener(event -> {
            if (slider.getValueIsAdjusting()) {
                session.transport.player.setVolume(slider.getValue() / 100.0); // heard now, and saved at the release
            } else {
                session.set(Prefs.VOLUME, slider.getValue());
            }
        });
        session.listen(() -> {
            if (!slider.getValueIsAdjusting()) {
                slider.setValue(session.settings.get(Prefs.VOLUME));
            }
        });
        return slider;
    }

    private static void addLabelled(JPanel group, JComponent control, int width) {
        JLabel label = Widgets.label(control.getName(), ThemeColor.MUTED);
        label.setLabelFor(control);
        group.add(label, "gapleft 4, gapright 4");
        group.add(control, "w " + width + "!, gapright 4");
    }
}
