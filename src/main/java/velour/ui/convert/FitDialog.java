package velour.ui.convert;

import java.awt.Window;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import velour.fit.SpectrumFit;
import velour.machine.spectrum.SpectrumMachine;
import velour.song.Song;
import velour.ui.kit.ValueComboBox;
import velour.ui.session.Session;
import velour.zx.Machine;

/** Fits the open song to a Spectrum. The song changes only when the user accepts the result. */
public final class FitDialog {
    private final Song song;
    private final ProposalDialog dialog;
    private final Supplier<OptionalInt> channels;
    private final ValueComboBox<Machine> machine;

    private FitDialog(Session session, Window owner) {
        song = session.editor.song();
        dialog = new ProposalDialog(session, owner, "Fit to the Spectrum", "Accept", this::work, proposal -> {
            proposal.applyFit(session);
            session.say(proposal.report().get(0));
            return true;
        });
        channels = dialog.number(
                "Channels",
                "at most; empty for as many as play at " + SpectrumFit.GOOD_RATE / 1000 + " kHz",
                "the number of channels",
                SpectrumFit.MAX_CHANNELS);
        machine = dialog.pick(
                "Machine",
                "which Spectrum",
                List.of(Machine.values()),
                each -> SpectrumMachine.of(each).title(),
                SpectrumMachine.modelOr48K(session.synthesizerSelector.target().machine()));
    }

    public static void open(Session session, Window owner) {
        new FitDialog(session, owner).dialog.show();
    }

    private Callable<Proposal> work() {
        Machine target = machine.value();
        OptionalInt most = channels.get();
        return () -> Proposal.of(song, List.of()).fittedTo(target, most);
    }
}
