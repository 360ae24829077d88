package velour.ui;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.LayoutFocusTraversalPolicy;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import velour.edit.Autosave;
import velour.io.InstrumentFile;
import velour.io.disk.FileNames;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.KeyRouter;
import velour.ui.convert.FitDialog;
import velour.ui.costs.CostsDialog;
import velour.ui.export.BankDialog;
import velour.ui.export.ExportDialog;
import velour.ui.find.FindDialog;
import velour.ui.find.NoteEditDialog;
import velour.ui.help.CommandPalette;
import velour.ui.help.HelpDialog;
import velour.ui.help.SettingsDialog;
import velour.ui.instrument.SampleDialog;
import velour.ui.kit.AppIcon;
import velour.ui.kit.Theme;
import velour.ui.kit.Zoom;
import velour.ui.lab.NoiseLab;
import velour.ui.session.MidiLink;
import velour.ui.session.PianoInput;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.song.SongDialog;

/** The editor's window: it joins a session to its panels, keys and files, and takes them down again. */
final class MainWindow {
    private static final int FRAME_MILLIS = 16;
    private static final Duration AUTOSAVE_EVERY = Duration.ofSeconds(2);

    final JFrame frame = new JFrame();
    final Session session;
    final Actions actions;
    final Workspace workspace;
    final SongFiles files;
    final MidiLink midi;

    private final Path recoveryFolder;
    private final Autosave autosave;
    private final KeyRouter keys;
    private final Timer frames;
    private @Nullable ExportDialog export;
    private @Nullable BankDialog bank;
    private @Nullable NoiseLab lab;
    private @Nullable FindDialog find;

    MainWindow(Session session, Path recoveryFolder) {
        this.session = session;
        this.recoveryFolder = recoveryFolder;
        Zoom.apply(session.settings.get(Prefs.ZOOM), frame);
        actions = new Actions(session);
        files = new SongFiles(session, actions, frame);
        workspace = new Workspace(session, actions, frame);
        midi = new MidiLink(session);
        keys = new KeyRouter(session, actions, workspace.grid);
        frames = new Timer(FRAME_MILLIS, event -> session.frame());
        autosave = new Autosave(
                session.editor,
                recoveryFolder,
                AUTOSAVE_EVERY,
                problem -> SwingUtilities.invokeLater(() -> session.say("autosave failed: " + problem.getMessage())));
        installActions();
        frame.setJMenuBar(actions.menuBar());
        frame.setContentPane(workspace);
        frame.setIconImages(List.of(AppIcon.image(32), AppIcon.image(128)));
        frame.setTransferHandler(new FileDrop(this::open));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }

            @Override
            public void windowDeactivated(WindowEvent event) {
                session.piano.releaseAll(PianoInput.KeySource.KEYBOARD); // their releases will go to another window
            }
        });
        session.listen(() -> {
            String title = (session.editor.isUnsaved() ? "*" : "") + files.name() + " - Velour";
            if (!title.equals(frame.getTitle())) {
                frame.setTitle(title);
            }
        });
    }

    private void installActions() {
        actions.on(EditorCommand.QUIT, this::quit);
        actions.on(EditorCommand.EXPORT, () -> {
            export = export == null ? new ExportDialog(session, frame) : export;
            export.raise();
        });
        actions.on(EditorCommand.SOUND_BANK, () -> {
            bank = bank == null ? new BankDialog(session, frame) : bank;
            bank.raise();
        });
        actions.on(
                EditorCommand.NOISE_LAB, () -> lab = lab != null && lab.raise() ? lab : new NoiseLab(session, frame));
        actions.on(
                EditorCommand.SETTINGS, () -> SettingsDialog.open(session, actions.keymap, midi, this::zoomTo, frame));
        actions.on(EditorCommand.HELP, () -> HelpDialog.open(session, actions.keymap, frame));
        actions.on(EditorCommand.ABOUT, () -> HelpDialog.about(frame));
        actions.on(EditorCommand.PALETTE, () -> CommandPalette.open(actions.entries(), frame));
        actions.on(EditorCommand.SONG_PROPERTIES, () -> SongDialog.open(session, frame));
        actions.on(EditorCommand.SPECTRUM_COSTS, () -> CostsDialog.open(session, actions, frame));
        actions.on(EditorCommand.FIT, () -> FitDialog.open(session, frame));
        actions.on(EditorCommand.FIND, () -> findDialog().open());
        actions.on(EditorCommand.FIND_NEXT, () -> findDialog().findNext());
        actions.on(EditorCommand.TRANSPOSE, () -> NoteEditDialog.transpose(session.editor, frame));
        actions.on(
                EditorCommand.CHANGE_INSTRUMENT,
                () -> session.editor.instrument().isPresent(),
                () -> NoteEditDialog.changeInstrument(session.editor, frame));
        actions.on(EditorCommand.ZOOM_IN, () -> zoomTo(Zoom.next(1)));
        actions.on(EditorCommand.ZOOM_OUT, () -> zoomTo(Zoom.next(-1)));
        actions.on(EditorCommand.ZOOM_RESET, () -> zoomTo(Zoom.USUAL));
        actions.toggle(EditorCommand.LIGHT_THEME, () -> session.settings.get(Prefs.THEME) == Theme.LIGHT, light -> {
            session.set(Prefs.THEME, light ? Theme.LIGHT : Theme.DARK);
            session.settings.get(Prefs.THEME).install();
        });
    }

    private FindDialog findDialog() {
        find = find == null ? new FindDialog(session, actions, frame) : find;
        return find;
    }

    private void zoomTo(int wanted) {
        int percent = Math.min(wanted, Zoom.largest(frame));
        session.set(Prefs.ZOOM, percent);
        Zoom.apply(percent, frame);
        WindowPlacement.keepLargeEnough(frame);
        session.say("zoom " + percent + "%" + (percent < wanted ? ", the most that this screen has room for" : ""));
    }

    void show() {
        WindowPlacement.restore(frame, session.settings.get(Prefs.WINDOW));
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
        frame.setFocusTraversalPolicy(new LayoutFocusTraversalPolicy() {
            @Override
            public Component getInitialComponent(Window window) {
                return workspace.grid;
            }
        });
        frame.setVisible(true);
        frames.start();
        session.settings.warnings().forEach(session::say);
        if (!session.settings.get(Prefs.MIDI_INPUT).isEmpty()) {
            midi.connect();
        }
    }

    void offerRecovery() {
        files.offerRecovery(recoveryFolder, autosave);
    }

    /** Writes the recovery copy now; any thread may call this. */
    void saveForRecovery() {
        autosave.flush();
    }

    /** Opens a file of any kind that the editor knows: a song, music to import, instruments or a sound. */
    void open(Path file) {
        if (FileNames.extension(file).equals(InstrumentFile.EXTENSION)) {
            workspace.instruments.load(file);
        } else if (SampleDialog.EXTENSIONS.contains(FileNames.extension(file))) {
            SampleDialog.open(session, frame, file, sample -> session.editor.addInstruments(List.of(sample)));
        } else {
            files.open(file);
        }
    }

    /** Closes the window, unless the user keeps an unsaved song open. */
    void quit() {
        if (files.mayClose()) {
            close();
        }
    }

    void close() {
        session.set(Prefs.WINDOW, WindowPlacement.of(frame, session.settings.get(Prefs.WINDOW)));
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
        frames.stop();
        autosave.end();
        midi.keyboard.close();
        session.transport.player.close();
        frame.dispose();
    }
}
