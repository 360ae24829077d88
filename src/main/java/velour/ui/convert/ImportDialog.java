package velour.ui.convert;

import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.ImportFormat;
import velour.io.ImportFormat.ImportOption;
import velour.io.importer.ImportFile;
import velour.io.importer.Imported;
import velour.io.importer.common.ImportSettings;
import velour.machine.spectrum.SpectrumMachine;
import velour.song.Credits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.kit.ValueComboBox;
import velour.ui.session.Session;
import velour.zx.Machine;

/** Imports another program's file, with the options that its format takes and, if the user wants it, a fit. */
public final class ImportDialog {
    private static final String SAVED_ENGINE = "As saved";
    private static final int MAX_ROWS_PER_BEAT = 48;

    private final ImportFile source;
    private final ProposalDialog dialog;
    private final Supplier<Integer> piece;
    private final Supplier<OptionalInt> channels;
    private final Supplier<OptionalInt> rowsPerBeat;
    private final Supplier<String> engine;
    private final ValueComboBox<Optional<Machine>> fit;

    private ImportDialog(Session session, Window owner, Path file, ImportFile source, Predicate<Proposal> take) {
        this.source = source;
        ImportFormat format = source.format();
        dialog = new ProposalDialog(session, owner, "Import " + file.getFileName(), "Import", this::work, take);
        piece = format.isCollection() ? pickPiece(source.names())::value : () -> 0;
        channels = format.takes(ImportOption.CHANNELS)
                ? dialog.number(
                        "Channels", "at most; empty for the usual number", "the number of channels", Song.MAX_CHANNELS)
                : OptionalInt::empty;
        rowsPerBeat = format.takes(ImportOption.ROWS_PER_BEAT)
                ? dialog.number(
                        "Rows a beat", "empty to go by the music", "the number of rows a beat", MAX_ROWS_PER_BEAT)
                : OptionalInt::empty;
        engine = format.takes(ImportOption.ENGINE) ? pickEngine()::value : () -> SAVED_ENGINE;
        fit = dialog.pick(
                "Fit to",
                "rewrites the song to play well on a Spectrum",
                Stream.concat(
                                Stream.of(Optional.<Machine>empty()),
                                Stream.of(Machine.values()).map(Optional::of))
                        .toList(),
                target -> target.map(model -> SpectrumMachine.of(model).title()).orElse("Nothing"),
                Optional.empty());
    }

    /** Shows the dialog. {@code take} opens the accepted song, or returns false if the old one must stay. */
    public static void open(Session session, Window owner, Path file, ImportFile source, Predicate<Proposal> take) {
        new ImportDialog(session, owner, file, source, take).dialog.show();
    }

    private ValueComboBox<Integer> pickPiece(List<String> names) {
        return dialog.pick(
                "Effect",
                "the project has " + TextFormat.count(names.size(), "effect"),
                IntStream.range(0, names.size()).boxed().toList(),
                number -> number + "  " + TextFormat.oneLine(names.get(number)),
                0);
    }

    private ValueComboBox<String> pickEngine() {
        List<String> codes = Stream.concat(Stream.of(SAVED_ENGINE), ImportSettings.ENGINES.stream())
                .toList();
        return dialog.pick("Engine", "Beepola's code for the engine to imitate", codes, code -> code, SAVED_ENGINE);
    }

    private Callable<Proposal> work() {
        int number = piece.get();
        Optional<Machine> machine = fit.value();
        ImportSettings settings = settings(machine.isPresent());
        return () -> {
            Imported imported = source.read(number, settings);
            Proposal plain = Proposal.of(titled(imported.song(), source.names().get(number)), imported.report());
            return machine.map(target -> plain.fittedTo(target, OptionalInt.empty()))
                    .orElse(plain);
        };
    }

    private ImportSettings settings(boolean fitting) {
        ImportSettings chosen = new ImportSettings(
                channels.get(), rowsPerBeat.get(), Optional.of(engine.get()).filter(ImportSettings.ENGINES::contains));
        // A fit does best when it has all of the notes to choose from.
        boolean wantsAll =
                fitting && source.format().takes(ImportOption.CHANNELS) && !chosen.has(ImportOption.CHANNELS);
        return wantsAll ? chosen.withChannels(Song.MAX_CHANNELS) : chosen;
    }

    /** The title is what names the window, the save and the exports. */
    private static Song titled(Song song, String name) {
        Credits credits = song.credits();
        return credits.title().isBlank()
                ? song.withCredits(new Credits(name, credits.author(), credits.comment()))
                : song;
    }
}
