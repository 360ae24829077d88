package velour.ui.convert;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import velour.engine.Renderer;
import velour.engine.SongStream;
import velour.fit.FitResult;
import velour.fit.SpectrumFit;
import velour.machine.spectrum.SpectrumMachine;
import velour.signal.BitStream;
import velour.song.Song;
import velour.ui.session.MachineChoice;
import velour.ui.session.Session;
import velour.zx.Machine;

/**
 * A song that the user can hear and read about before taking it.
 *
 * @param unfitted the song before any fit
 * @param song the song to take
 * @param machine the Spectrum that it was fitted to, if any
 * @param report sentences that say how it was made
 */
public record Proposal(Song unfitted, Song song, Optional<Machine> machine, List<String> report) {
    static Proposal of(Song song, List<String> report) {
        return new Proposal(song, song, Optional.empty(), report);
    }

    /** Fits the song, which may take seconds. The fit's report comes first. */
    Proposal fittedTo(Machine target, OptionalInt channels) {
        FitResult fitted = SpectrumFit.fit(song, target, channels);
        return new Proposal(
                song,
                fitted.song(),
                Optional.of(target),
                Stream.concat(fitted.report().stream(), report.stream()).toList());
    }

    /** Returns one pass as the Spectrum plays it, or as the studio does if there was no fit. */
    BitStream sound() {
        return machine.map(target -> SpectrumMachine.of(target).compile(song, Renderer.ALL_CHANNELS).stream(
                        0, Renderer.ALL_CHANNELS))
                .orElseGet(() -> SongStream.of(song));
    }

    /** Makes the fit, if there is one, as one edit of the open song, and goes on to hear that Spectrum. */
    public void applyFit(Session session) {
        machine.ifPresent(target -> {
            session.editor.edit("Fit to the Spectrum", open -> song);
            session.synthesizerSelector.setTarget(MachineChoice.of(SpectrumMachine.of(target)));
        });
    }
}
