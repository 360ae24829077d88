package velour.ui.instrument;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.Window;
import java.util.List;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.edit.Editor;
import velour.edit.InstrumentEdits;
import velour.song.Instrument;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.TextFormat;
import velour.song.VoiceType;
import velour.ui.kit.ParameterForm;
import velour.ui.kit.ShrinkingPanel;
import velour.ui.kit.TextBinding;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Edits the current instrument: its voice, the voice's parameters and its macros, above a piano. */
public final class InstrumentPanel extends JPanel {
    public final JTextField name = Widgets.describe(new JTextField(), "Name", "The instrument's name");

    private final Session session;
    private final Editor editor;
    private final Window owner;
    private final JLabel heading = Widgets.heading("");
    private final ValueComboBox<VoiceType> voice;
    private final JTextArea voiceHelp = Widgets.paragraph("");
    private final JPanel formHolder = new JPanel(new BorderLayout());
    private final JPanel body = new JPanel(new MigLayout("fill, insets 0 10 6 10, gapy 5, flowy", "[fill]"));
    private final JTextArea empty =
            Widgets.paragraph("This song has no instrument. Add one with + or the star, under the list.");
    private final TextBinding nameText;
    private final MacroPanel macros;
    private @Nullable ParameterForm form;
    private @Nullable VoiceType formType;

    public InstrumentPanel(Session session, Window owner) {
        super(new MigLayout("fill, insets 6 0 0 0, gap 0 4, flowy, hidemode 3", "[fill]"));
        this.session = session;
        this.editor = session.editor;
        this.owner = owner;
        nameText = new TextBinding(
                name,
                () -> editor.instrument().map(Instrument::name).orElse(""),
                (text, gesture) -> editor.editInstrument("Rename instrument", gesture, i -> i.withName(text)),
                session::say);
        voice = new ValueComboBox<>(List.of(VoiceType.values()), TextFormat::of, this::changeVoice);
        macros = new MacroPanel(session);
        Widgets.onRestyle(voiceHelp, () -> voiceHelp.setFont(Theme.small().deriveFont(Font.PLAIN)));
        ThemeColor.MUTED.tint(voiceHelp);

        body.add(name, "split 2, flowx, wmin 0, growx");
        body.add(Widgets.describe(voice, "Voice", "What makes the sound"), "w 96!");
        body.add(voiceHelp, "wmin 0");
        body.add(formHolder, "wmin 0");
        body.add(new VoicePreview(session), "h 72:72:, growy, pushy 50, gaptop 2");
        body.add(macros, "h 150:150:, growy, pushy, wmin 0");
        add(heading, "gapleft 10");
        add(empty, "gap 10 10, wmin 0");
        add(Widgets.scroll(new ShrinkingPanel(body)), "h 0, hmin 0, growy, pushy, wmin 0");
        add(new PianoView(session), "h 56!");
        setName("Instrument panel");
        setFocusable(true); // it takes the keys after a click on one of its pictures, so that they only play
        session.listen(this::refresh);
    }

    private void changeVoice(VoiceType type) {
        editor.editInstrument("Voice", null, instrument -> {
            List<String> lost = InstrumentEdits.lostBy(instrument.voice(), type);
            session.say(
                    lost.isEmpty()
                            ? ""
                            : "the " + TextFormat.of(type) + " voice has no " + String.join(", ", lost)
                                    + "; Undo brings back what was set");
            return instrument.withVoice(InstrumentEdits.changeType(instrument.voice(), type));
        });
    }

    private void refresh() {
        Optional<Instrument> instrument = editor.instrument();
        heading.setText(
                instrument.isPresent() ? "INSTRUMENT " + TextFormat.hex(editor.instrumentNumber()) : "INSTRUMENT");
        empty.setVisible(instrument.isEmpty());
        body.setVisible(instrument.isPresent());
        nameText.refresh();
        macros.refresh();
        instrument.map(shown -> shown.voice().type()).ifPresent(type -> {
            if (form == null || type != formType) {
                formType = type;
                form = new ParameterForm(type.parameters(), new VoiceValues(type));
                voice.showing(type);
                voiceHelp.setText(type.help());
                formHolder.removeAll();
                formHolder.add(form);
                formHolder.revalidate();
            }
            form.refresh();
        });
    }

    /** A form outlives its voice by a moment, while it loses the focus; it then sees defaults and changes nothing. */
    private final class VoiceValues implements ParameterForm.Values {
        private final VoiceType type;

        VoiceValues(VoiceType type) {
            this.type = type;
        }

        private Optional<Patch> patch() {
            return editor.instrument().map(Instrument::voice).filter(patch -> patch.type() == type);
        }

        @Override
        public <T> T get(Parameter<T> parameter) {
            return patch().map(patch -> patch.get(parameter)).orElse(parameter.initial());
        }

        @Override
        public <T> void set(Parameter<T> parameter, T value, Object gesture) {
            patch().ifPresent(patch -> editor.editInstrument(
                    UiText.sentence(parameter.key()), gesture, i -> i.withVoice(patch.with(parameter, value))));
        }

        @Override
        public void complain(String message) {
            session.say(message);
        }

        @Override
        public void loadRecording() {
            SampleDialog.choose(
                    session,
                    owner,
                    sample -> editor.editInstrument("Load sample", null, i -> i.withVoice(sample.voice())));
        }
    }
}
