package velour.ui.convert;

import java.awt.Window;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.engine.SongStream;
import velour.song.Song;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.ui.session.PreviewButtons;
import velour.ui.session.Session;

/** Options above a report. Each change of an option makes a new proposal in the background, to hear and to accept. */
final class ProposalDialog {
    private final JDialog dialog;
    private final JPanel form = new JPanel(new MigLayout("insets 0", "[80::][190!, fill][grow, fill]"));
    private final JTextArea report = Widgets.report("Report");
    private final PreviewButtons previews;
    private final JToggleButton play;
    private final JToggleButton playUnfitted;
    private final JButton accept;
    private final BackgroundWorker worker = new BackgroundWorker("convert");
    private final Supplier<Callable<Proposal>> work;
    private final Predicate<Proposal> take;
    private @Nullable Proposal proposal;
    /** Whether the user has accepted while the proposal was still being made. */
    private boolean acceptedEarly;

    /**
     * Makes the dialog, with no options yet.
     *
     * @param work reads the options, and gives the work for the background; it may refuse one with a message
     * @param take takes the accepted proposal, or returns false to keep the dialog open
     */
    ProposalDialog(
            Session session,
            Window owner,
            String title,
            String verb,
            Supplier<Callable<Proposal>> work,
            Predicate<Proposal> take) {
        this.work = work;
        this.take = take;
        dialog = Dialogs.create(owner, title, true);
        previews = new PreviewButtons(session, dialog, message -> say(message, ThemeColor.DANGER));
        play = previews.add("Play", 'P', "Play the result; after a fit, as the Spectrum does", () -> current()::sound);
        playUnfitted = previews.add("Play without the fit", 'W', "Play the song as it was, in the studio", () -> {
            Song unfitted = current().unfitted();
            return () -> SongStream.of(unfitted);
        });
        accept = Widgets.button(verb, "Take the result", this::accept);
        Dialogs.onClosed(dialog, worker::forget);
    }

    /** Adds an option that is chosen from a list. */
    <T> ValueComboBox<T> pick(String name, String hint, List<T> choices, Function<T, String> title, T initial) {
        ValueComboBox<T> comboBox = new ValueComboBox<>(choices, title, chosen -> propose()).showing(initial);
        Widgets.addRow(form, comboBox, name, hint);
        return comboBox;
    }

    /** Adds an option that is a whole number or is left empty; returns what reads it. */
    Supplier<OptionalInt> number(String name, String hint, String what, int max) {
        JTextField field = new JTextField();
        Widgets.onChange(field, this::propose);
        Widgets.addRow(form, field, name, hint);
        return () -> field.getText().isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(UiText.parseWhole(what, field.getText(), 1, max));
    }

    /** Returns when the dialog has closed. */
    void show() {
        JPanel all = new JPanel(new MigLayout("insets 0, fill, flowy", "[620, fill]", "[]12[grow, fill][]"));
        all.add(form);
        all.add(new JScrollPane(report), "h 80:260:, w 0");
        all.add(Widgets.buttonRow(play, playUnfitted));
        propose();
        Dialogs.show(dialog, all, accept, Dialogs.closeButton(dialog, "Cancel"));
    }

    private Proposal current() {
        return Objects.requireNonNull(proposal);
    }

    private void propose() {
        previews.stop();
        acceptedEarly = false;
        setProposal(null);
        accept.setEnabled(true);
        say("working…", ThemeColor.MUTED);
        try {
            worker.run(work.get(), this::proposed, this::refuse);
        } catch (IllegalArgumentException e) {
            worker.forget();
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void proposed(Proposal made) {
        setProposal(made);
        say(made.report().stream().map(UiText::sentence).collect(Collectors.joining("\n\n")), ThemeColor.TEXT);
        if (acceptedEarly && dialog.isShowing()) {
            accept();
        }
    }

    private void setProposal(@Nullable Proposal made) {
        proposal = made;
        play.setEnabled(made != null);
        playUnfitted.setEnabled(made != null && made.machine().isPresent());
    }

    private void refuse(String message) {
        accept.setEnabled(false);
        say(message, ThemeColor.DANGER);
    }

    private void say(String text, ThemeColor themeColor) {
        Widgets.say(report, UiText.sentence(text), themeColor);
    }

    private void accept() {
        acceptedEarly = proposal == null;
        if (proposal != null && take.test(proposal)) {
            dialog.dispose();
        }
    }
}
