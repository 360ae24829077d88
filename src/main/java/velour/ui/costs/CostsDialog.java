package velour.ui.costs;

import java.awt.Window;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import velour.edit.Caret;
import velour.engine.Place;
import velour.machine.spectrum.CompiledSpectrumSong;
import velour.machine.spectrum.SpectrumMachine;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.TextTable;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;
import velour.zx.Machine;
import velour.zx.ZxCosts;
import velour.zx.ZxSong;
import velour.zx.score.SongWarning;

/** What each channel and voice costs on the Spectrum, the change that would gain most, and the warnings. */
public final class CostsDialog {
    private record Measured(ZxSong song, ZxCosts costs) {}

    private final Session session;
    private final Actions actions;
    private final JDialog dialog;
    private final JTextArea summary = Widgets.report("Summary");
    private final TextTable channels = table("Channel");
    private final TextTable voices = table("Voice");
    private final JLabel warningsHeading = Widgets.label("Warnings");
    private final WarningList warnings = new WarningList(this::goTo);

    private CostsDialog(Session session, Actions actions, Window owner, Machine machine) {
        this.session = session;
        this.actions = actions;
        dialog = Dialogs.create(owner, "On the " + SpectrumMachine.of(machine).title(), true);
    }

    /** Shows the costs on the Spectrum that is being heard, or else on a 48K. */
    public static void open(Session session, Actions actions, Window owner) {
        Machine machine =
                SpectrumMachine.modelOr48K(session.synthesizerSelector.target().machine());
        new CostsDialog(session, actions, owner, machine).show(machine);
    }

    private static TextTable table(String kind) {
        String tooltip = "The T-states of each sample, and the bytes, that each takes";
        return new TextTable(kind + " costs", tooltip, kind, "T-states", "Bytes").withNumbersIn(1, 2);
    }

    private void show(Machine machine) {
        JPanel all = new JPanel(new MigLayout("insets 0, fill", "[420, fill][300, fill]", "[][fill]10[][grow, fill]"));
        all.add(new JScrollPane(summary), "span, h 72!, w 0, wrap");
        all.add(new JScrollPane(channels), "h 80:200:200, w 0");
        all.add(new JScrollPane(voices), "h 80:200:200, w 0, wrap");
        all.add(warningsHeading, "span, wrap");
        all.add(new JScrollPane(warnings), "span, h 60:150:, w 0");
        Widgets.say(summary, "Compiling…", ThemeColor.MUTED);
        Song song = session.editor.song();
        new BackgroundWorker("zx-costs")
                .run(
                        () -> {
                            ZxSong compiled = ZxSong.compile(song, machine);
                            return new Measured(compiled, ZxCosts.of(compiled));
                        },
                        this::describe,
                        refusal -> Widgets.say(summary, UiText.sentence(refusal) + ".", ThemeColor.DANGER));
        JButton fit = Widgets.button(EditorCommand.FIT.title(), "Rewrite the song so that it plays well", () -> {
            dialog.dispose();
            actions.run(EditorCommand.FIT);
        });
        fit.setMnemonic('F');
        Dialogs.show(dialog, all, Dialogs.closeButton(dialog, "Close"), fit);
    }

    private void describe(Measured measured) {
        ZxSong zx = measured.song();
        ZxCosts costs = measured.costs();
        String advice = costs.advice().isEmpty() ? "" : "\nTo gain most, " + costs.advice() + ".";
        Widgets.say(
                summary,
                new CompiledSpectrumSong(zx).summary() + ". A sample takes " + zx.tStatesPerSample() + " T-states."
                        + advice,
                zx.bytesFree() < 0 ? ThemeColor.DANGER : ThemeColor.TEXT);
        channels.setRows(rows(costs.channels()));
        voices.setRows(rows(costs.voices()));
        warnings.setListData(costs.warnings().toArray(SongWarning[]::new));
        if (costs.warnings().isEmpty()) {
            warningsHeading.setText("No warnings");
        } else {
            warningsHeading.setText(
                    TextFormat.count(costs.warnings().size(), "warning") + "; a click or Enter goes to the place");
            warnings.setSelectedIndex(0);
            warnings.requestFocusInWindow();
        }
    }

    private static List<List<String>> rows(List<ZxCosts.Cost> costs) {
        return costs.stream()
                .map(cost -> List.of(cost.name(), UiText.grouped(cost.tStates()), UiText.grouped(cost.bytes())))
                .toList();
    }

    /** The dialog closes, since it would cover the place, and the status bar repeats the warning. */
    private void goTo(SongWarning warning) {
        if (warning.place().isEmpty()) {
            warningsHeading.setText("That warning is about the whole song");
            return;
        }
        Place place = warning.place().get();
        dialog.dispose();
        if (session.transport.isFollowing()) {
            session.transport.stop(); // or playback would take the caret away again
        }
        session.editor.moveTo(new Caret(place.position(), place.row(), warning.channel(), 0));
        actions.run(EditorCommand.FOCUS_GRID);
        session.say(warning.text());
    }
}
