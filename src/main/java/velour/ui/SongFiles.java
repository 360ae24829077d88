package velour.ui;

import java.awt.Window;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JMenu;
import org.jspecify.annotations.Nullable;
import velour.edit.Autosave;
import velour.edit.Editor;
import velour.edit.PresetLibrary;
import velour.edit.RecoveryFile;
import velour.io.FileProblem;
import velour.io.OneBitFile;
import velour.io.SongFile;
import velour.io.disk.FileNames;
import velour.io.importer.ImportFile;
import velour.io.importer.Importer;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Warnings;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.convert.ImportDialog;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Prefs;
import velour.ui.session.Session;

/** New, open, import, save and recover; none of them loses unsaved work without asking. */
final class SongFiles {
    private static final int RECENT_FILES = 10;
    private static final int BARS_IN_A_NEW_PATTERN = 4;

    private final Session session;
    private final Editor editor;
    private final Window owner;
    private final BackgroundWorker importer = new BackgroundWorker("import");

    SongFiles(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.owner = owner;
        actions.on(EditorCommand.NEW, () -> replaceWith(newSong(), null, false));
        actions.on(
                EditorCommand.OPEN,
                () -> Dialogs.open(owner, "Open", session.folder(), "Songs", Dialogs.songExtensions())
                        .ifPresent(this::open));
        actions.on(EditorCommand.SAVE, this::save);
        actions.on(EditorCommand.SAVE_AS, this::saveAs);
        actions.submenu(MenuSection.OPENING, this::recentMenu);
        actions.submenu(MenuSection.OPENING, () -> demoMenu("Demo songs", false));
        actions.submenu(MenuSection.OPENING, () -> demoMenu("Demo sound effects", true));
    }

    private Song newSong() {
        Song song = PresetLibrary.newSong();
        int beat = session.settings.get(Prefs.ROWS_PER_BEAT);
        int bar = Math.min(Pattern.MAX_ROWS, beat * session.settings.get(Prefs.BEATS_PER_BAR));
        int bars = Math.min(BARS_IN_A_NEW_PATTERN, Pattern.MAX_ROWS / bar);
        return song.withTiming(song.timing().withRowsPerBeat(beat).withRowsPerBar(bar))
                .withPattern(0, Pattern.empty(bars * bar));
    }

    private JMenu recentMenu() {
        JMenu menu = new JMenu("Recent files");
        session.settings
                .get(Prefs.RECENT)
                .forEach(file ->
                        menu.add(Widgets.menuItem(file.getFileName() + "  in  " + file.getParent(), () -> open(file))));
        menu.setEnabled(menu.getItemCount() > 0);
        return menu;
    }

    private JMenu demoMenu(String title, boolean effects) {
        JMenu menu = new JMenu(title);
        for (String name : PresetLibrary.demos()) {
            if (name.startsWith("sfx/") == effects) {
                String shown = UiText.sentence(FileNames.stem(Path.of(name)).replace('-', ' '));
                menu.add(Widgets.menuItem(shown, () -> replaceWith(PresetLibrary.demo(name), null, false)));
            }
        }
        return menu;
    }

    /** Opens a song, or offers to import a file of any {@link velour.io.ImportFormat}. */
    void open(Path file) {
        try {
            if (Importer.recognises(file)) {
                session.say("importing " + file);
                importer.run(() -> ImportFile.open(file), source -> offerImport(file, source), this::cannotOpen);
            } else if (OneBitFile.isOne(file)) {
                cannotOpen(file + ": a .1bit file is finished sound with no notes to edit; 'velour play' plays it");
            } else {
                openSong(file);
            }
        } catch (FileProblem e) {
            cannotOpen(String.valueOf(e.getMessage()));
        }
    }

    private void openSong(Path file) throws FileProblem {
        Song song = SongFile.read(file); // first, so that a bad file raises no question about the open song
        boolean unsaved = editor.isUnsaved();
        if (mayClose()) {
            // The answer may have saved over this very file.
            show(unsaved ? SongFile.read(file) : song, file.toAbsolutePath(), false);
            remember(file);
            Warnings.of(editor.song()).stream().findFirst().ifPresent(session::say);
        }
    }

    private void offerImport(Path file, ImportFile source) {
        session.say("");
        ImportDialog.open(session, owner, file, source, proposal -> {
            boolean replaced = replaceWith(proposal.unfitted(), null, true);
            if (replaced) {
                proposal.applyFit(session);
            }
            return replaced;
        });
    }

    private void cannotOpen(String message) {
        session.say("");
        Dialogs.tell(owner, "The file cannot be opened", message);
    }

    private boolean replaceWith(Song song, @Nullable Path file, boolean unsaved) {
        boolean may = mayClose();
        if (may) {
            show(song, file, unsaved);
        }
        return may;
    }

    private void show(Song song, @Nullable Path file, boolean unsaved) {
        session.transport.stop();
        editor.open(song, file, unsaved);
    }

    /** Offers to save unsaved work; returns false if the song must stay open. */
    boolean mayClose() {
        if (!editor.isUnsaved()) {
            return true;
        }
        int answer = Dialogs.choose(
                owner, "Unsaved changes", "Save the changes to " + name() + "?", "Save", "Don't save", "Cancel");
        return answer == 1 || (answer == 0 && save());
    }

    /** Returns what to call the open song. */
    String name() {
        return nameOf(editor.song(), editor.file());
    }

    private static String nameOf(Song song, Optional<Path> file) {
        String title = song.credits().title();
        return TextFormat.oneLine(
                file.map(path -> String.valueOf(path.getFileName())).orElse(title.isBlank() ? "Untitled" : title));
    }

    private boolean save() {
        if (editor.isChangedOnDisk()) {
            String question = "Another program has changed " + name() + ". Replace its changes with this song?";
            int answer = Dialogs.choose(owner, "The file has changed", question, "Save as…", "Replace", "Cancel");
            if (answer != 1) {
                return answer == 0 && saveAs();
            }
        }
        return editor.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    private boolean saveAs() {
        return Dialogs.save(owner, "Save as", session.suggestedFile(SongFile.EXTENSION), "Songs", SongFile.EXTENSION)
                .filter(this::saveTo)
                .isPresent();
    }

    private boolean saveTo(Path file) {
        try {
            editor.save(file);
            session.say("saved " + file);
            remember(file);
            return true;
        } catch (FileProblem e) {
            Dialogs.tell(
                    owner,
                    "The song was not saved",
                    e.getMessage() + "\n\nThe song is still open, and any older file is as it was. Try Save as.");
            return false;
        }
    }

    void remember(Path file) {
        Stream<Path> files = Stream.concat(
                Stream.of(file.toAbsolutePath().normalize()), session.settings.get(Prefs.RECENT).stream());
        session.set(Prefs.RECENT, files.distinct().limit(RECENT_FILES).toList());
    }

    /** Offers the songs of editors that died. One is recovered at a time; the rest wait for the next start. */
    void offerRecovery(Path folder, Autosave autosave) {
        try {
            boolean recovered = false;
            for (RecoveryFile copy : RecoveryFile.abandoned(folder)) {
                try (copy) {
                    recovered = recovered || offer(copy, autosave);
                } catch (FileProblem e) {
                    cannotRecover(e); // a damaged copy must not hide the others
                }
            }
        } catch (FileProblem e) {
            cannotRecover(e);
        }
    }

    private void cannotRecover(FileProblem problem) {
        session.say("unsaved work cannot be recovered: " + problem.getMessage());
    }

    private boolean offer(RecoveryFile copy, Autosave autosave) throws FileProblem {
        Song song = copy.song();
        String question = "Velour stopped with unsaved changes to " + nameOf(song, copy.origin()) + ". Recover them?";
        int answer = Dialogs.choose(owner, "Recover unsaved work", question, "Recover", "Discard", "Not now");
        boolean recovered = answer == 0 && replaceWith(song, copy.origin().orElse(null), true);
        // The old copy goes only once this editor has its own.
        if (answer == 1 || (recovered && autosave.flush())) {
            copy.discard();
        }
        return recovered;
    }
}
