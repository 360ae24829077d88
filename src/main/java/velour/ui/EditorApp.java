package velour.ui;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import velour.edit.Editor;
import velour.edit.PresetLibrary;
import velour.edit.Settings;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.io.importer.Importer;
import velour.ui.action.Keymap;
import velour.ui.kit.Theme;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.session.SoundDevices;

/** Starts the editor. */
public final class EditorApp {
    private EditorApp() {}

    /**
     * Opens the window on a file, or else on the last song or a demo. The process ends when the window closes.
     *
     * @throws IOException if there is no display, or the song cannot be read
     */
    public static void launch(@Nullable Path file) throws IOException {
        System.setProperty("apple.laf.useScreenMenuBar", "false"); // the system's bar would fire keys in text fields
        System.setProperty("apple.awt.application.name", "Velour");
        Path folder = Settings.folder(
                System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home")));
        // Reading the song and opening the sound device go on while the toolkit starts.
        Settings settings = settings(folder);
        boolean imports = file != null && Importer.recognises(file);
        FutureTask<Session> session = new FutureTask<>(
                () -> new Session(firstSong(imports ? null : file, settings), settings, SoundDevices.SYSTEM));
        new Thread(session, "load-song").start();
        checkDisplay(session);
        try {
            SwingUtilities.invokeLater(() -> settings.get(Prefs.THEME).install());
            Theme.loadFont();
            Session loaded = session.get();
            SwingUtilities.invokeAndWait(() -> open(loaded, folder, file, imports));
        } catch (ExecutionException | InvocationTargetException e) {
            throw failure(e);
        } catch (InterruptedException e) {
            throw new InterruptedIOException("stopped while starting");
        }
    }

    static Settings settings(Path folder) {
        return new Settings(
                folder.resolve("settings.properties"),
                Stream.concat(Prefs.ALL.stream(), Keymap.settings().stream()).toList());
    }

    private static Editor firstSong(@Nullable Path file, Settings settings) throws FileProblem {
        if (file != null) {
            return editorOn(file);
        }
        Optional<Path> last = settings.get(Prefs.RECENT).stream().findFirst();
        try {
            if (last.isPresent()) {
                return editorOn(last.get());
            }
        } catch (FileProblem e) {
            // Moved or damaged since; opening it from the list of recent files will say which.
        }
        return new Editor(PresetLibrary.demo(PresetLibrary.demos().get(0)));
    }

    private static Editor editorOn(Path file) throws FileProblem {
        Editor editor = new Editor(SongFile.read(file));
        editor.open(editor.song(), file.toAbsolutePath(), false);
        return editor;
    }

    /** A song that cannot be read is the more useful thing to hear of, so it is reported first. */
    private static void checkDisplay(Future<Session> session) throws IOException {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | UnsatisfiedLinkError noDisplay) {
            try {
                session.get();
            } catch (ExecutionException | InterruptedException e) {
                throw failure(e);
            }
            throw new IOException(
                    "the editor needs a display, and none was found; 'velour --help' lists the commands that work without one",
                    noDisplay);
        }
    }

    private static IOException failure(Exception wrapper) {
        return wrapper.getCause() instanceof IOException cause
                ? cause
                : new IOException("the editor cannot start: " + wrapper.getCause(), wrapper);
    }

    private static void open(Session session, Path folder, @Nullable Path file, boolean imports) {
        MainWindow window = new MainWindow(session, folder.resolve("recovery"));
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {
            System.err.print("velour: internal error: ");
            e.printStackTrace();
            SwingUtilities.invokeLater(() -> session.say("internal error: " + e));
        });
        Runtime.getRuntime().addShutdownHook(new Thread(window::saveForRecovery, "last-autosave"));
        window.frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                window.offerRecovery();
                if (file != null && imports) {
                    window.open(file);
                } else if (file != null) {
                    window.files.remember(file);
                }
            }

            @Override
            public void windowClosed(WindowEvent event) {
                System.exit(0);
            }
        });
        if (SystemInfo.isMacOS) {
            Desktop.getDesktop()
                    .setOpenFileHandler(
                            event -> window.open(event.getFiles().get(0).toPath()));
            Desktop.getDesktop().setQuitHandler(new MacQuitHandler(window.files::mayClose, window::close));
        }
        window.show();
    }
}
