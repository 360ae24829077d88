package velour.ui.export;

import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.io.disk.AtomicFiles;
import velour.io.disk.FileNames;
import velour.io.export.BankFiles;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.machine.spectrum.SpectrumMachine;
import velour.signal.BitStream;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.PreviewButtons;
import velour.ui.session.Session;
import velour.zx.ZxBank;
import velour.zx.ZxProgram;

/** Puts tunes and effects together as a game's sound bank. It stays open, and keeps its pieces, as songs come and go. */
public final class BankDialog {
    /** The pieces of some files, and what reading them dropped or repaired. */
    private record LoadedPieces(List<ZxBank.Piece> pieces, List<String> notes) {}

    private final Session session;
    private final JDialog dialog;
    private final BankPieces pieces = new BankPieces(this::plan);
    private final BankForm form;
    private final JTextArea summary = Widgets.report("Summary");
    private final PreviewButtons previews;
    private final JToggleButton play;
    private final JButton write = Widgets.button("Write…", "Choose a file, and write the bank", this::write);
    private final BackgroundWorker compiler = new BackgroundWorker("bank");
    private final BackgroundWorker writer = new BackgroundWorker("write-bank");
    /** The files that pieces came from, which the bank must not replace. */
    private final List<Path> sources = new ArrayList<>();
    /** Gives the bank as the dialog shows it: at once if it has been compiled, or else by compiling it. */
    private @Nullable Callable<ZxBank> bank;
    /** About the files that were added last. */
    private List<String> notes = List.of();

    private @Nullable Path written;

    public BankDialog(Session session, Window owner) {
        this.session = session;
        dialog = Dialogs.create(owner, "Sound bank", false);
        form = new BankForm(
                SpectrumMachine.modelOr48K(session.synthesizerSelector.target().machine()), this::plan);
        previews = new PreviewButtons(session, dialog, this::complain);
        play = previews.add("Play", 'P', "Play the selected piece as the Spectrum does (Space)", this::preview);
        Widgets.onKey(pieces.table, "SPACE", () -> play.doClick(0));
        pieces.table.getSelectionModel().addListSelectionListener(event -> previews.stop());
        JButton addFiles = Widgets.button("Add files…", "Add songs, .1bit streams or files to import", this::addFiles);
        JButton addSong = Widgets.button("Add the open song", "Add the song as it is now", this::addOpenSong);
        addFiles.setMnemonic('A');
        addSong.setMnemonic('O');
        write.setMnemonic('W');

        JPanel list = new JPanel(new MigLayout("insets 0, fill, flowy", "[fill]", "[][grow, fill][]"));
        list.add(Widgets.buttonRow(addFiles, addSong));
        list.add(new JScrollPane(pieces.table), "h 80:240:, w 0");
        list.add(Widgets.buttonRow(play, pieces.up, pieces.down, pieces.remove));
        JPanel all = new JPanel(new MigLayout("insets 0, fill", "[:520:, grow, fill]16[]", "[grow, fill]10[]"));
        all.add(list);
        all.add(form, "wrap");
        all.add(new JScrollPane(summary), "span, h 96!, w 0");
        plan();
        Dialogs.show(dialog, all, write, Dialogs.closeButton(dialog, "Close"));
    }

    /** Brings the dialog to the front, or back as it was. */
    public void raise() {
        if (!dialog.isDisplayable()) {
            dialog.getRootPane().setDefaultButton(write); // closing forgot it
            Dialogs.fit(dialog);
            dialog.setVisible(true);
        }
        dialog.toFront();
    }

    private void addFiles() {
        String[] extensions = Stream.concat(Stream.of(Dialogs.songExtensions()), Stream.of("1bit"))
                .toArray(String[]::new);
        List<Path> files = Dialogs.openSeveral(dialog, "Add to the bank", session.folder(), "Music", extensions);
        if (!files.isEmpty()) {
            sources.addAll(files);
            new BackgroundWorker("read-pieces")
                    .run(() -> read(files), this::add, message -> Dialogs.tell(dialog, "Nothing was added", message));
        }
    }

    private static LoadedPieces read(List<Path> files) throws FileProblem {
        LoadedPieces loaded = new LoadedPieces(new ArrayList<>(), new ArrayList<>());
        for (Path file : files) {
            loaded.pieces()
                    .addAll(BankFiles.read(
                            file, note -> loaded.notes().add("from " + file.getFileName() + ": " + note)));
        }
        return loaded;
    }

    private void addOpenSong() {
        session.editor.file().ifPresent(sources::add);
        String name = FileNames.stem(session.suggestedFile(SongFile.EXTENSION));
        add(new LoadedPieces(List.of(ZxBank.Piece.of(name, session.editor.song())), List.of()));
    }

    private void add(LoadedPieces loaded) {
        notes = loaded.notes();
        pieces.add(loaded.pieces());
    }

    private void plan() {
        previews.stop();
        compiler.forget();
        pieces.showSizes(null);
        try {
            ZxProgram.Target target = form.target();
            List<ZxBank.Piece> list = pieces.list();
            if (list.isEmpty()) {
                setBank(null);
                Widgets.say(
                        summary,
                        "Add a game's tunes and effects. They share one player, and are called by number.",
                        ThemeColor.MUTED);
                return;
            }
            Callable<ZxBank> compile = () -> ZxBank.of(list, target);
            setBank(compile);
            Widgets.say(summary, "Compiling…", ThemeColor.MUTED);
            compiler.run(compile, this::describe, this::refuse);
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void setBank(@Nullable Callable<ZxBank> source) {
        bank = source;
        play.setEnabled(source != null);
        write.setEnabled(source != null);
    }

    private void describe(ZxBank compiled) {
        setBank(() -> compiled);
        pieces.showSizes(compiled);
        List<String> lines = new ArrayList<>();
        lines.add(
                UiText.size(compiled.bytes()) + ", of which the player takes " + UiText.grouped(compiled.playerBytes())
                        + ". From BASIC: POKE " + compiled.basicPieceAddress() + ",number: RANDOMIZE USR "
                        + compiled.basicEntry());
        lines.addAll(compiled.warnings());
        lines.addAll(notes);
        Widgets.say(summary, UiText.lines(lines), compiled.warnings().isEmpty() ? ThemeColor.TEXT : ThemeColor.WARNING);
    }

    private void refuse(String message) {
        setBank(null);
        complain(message);
    }

    private void complain(String message) {
        Widgets.say(summary, UiText.sentence(message), ThemeColor.DANGER);
    }

    private Callable<BitStream> preview() {
        Callable<ZxBank> source = Objects.requireNonNull(bank);
        int piece = pieces.selected();
        return () -> source.call().preview(piece);
    }

    private void write() {
        Callable<ZxBank> source = Objects.requireNonNull(bank);
        ExportFormat format = form.format();
        String[] extensions = ExportDialog.extensions(format);
        Path suggested = written == null
                ? session.suggestedFile("sound", format.extension())
                : Dialogs.withExtension(written, extensions);
        Dialogs.name(dialog, "Write the bank", suggested, format.title(), extensions)
                .ifPresent(target -> writer.run(
                        () -> Export.ofBank(source.call(), format), export -> write(export, target), this::notWritten));
    }

    private void write(Export export, Path target) {
        List<Path> targets = export.targets(target);
        if (!Dialogs.mayReplace(dialog, targets)) {
            return;
        }
        List<Path> inputs = List.copyOf(sources);
        Callable<Path> work = () -> {
            for (Path input : inputs) {
                for (Path output : targets) {
                    AtomicFiles.checkDistinct(input, output);
                }
            }
            export.writeTo(target, share -> {});
            return target;
        };
        writer.run(
                work,
                file -> {
                    written = file;
                    session.say("wrote " + targets.stream().map(Path::toString).collect(Collectors.joining(" and ")));
                    dialog.dispose();
                },
                this::notWritten);
    }

    private void notWritten(String message) {
        Dialogs.tell(dialog, "The bank was not written", message);
    }
}
