package velour.ui.export;

import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import velour.edit.ChannelEdits;
import velour.io.disk.AtomicFiles;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.song.Song;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** Shows an export's length and size beforehand, and writes it in the background while editing goes on. */
public final class ExportDialog {
    private static final int PROGRESS_STEPS = 1000;

    private final Session session;
    private final JDialog dialog;
    private final ExportForm form;
    private final JTextField file = Widgets.describe(new JTextField(), "File", "Where to write it");
    private final JTextArea summary = Widgets.paragraph("");
    private final JProgressBar progress =
            Widgets.describe(new JProgressBar(0, PROGRESS_STEPS), "Progress", "How far the export has come");
    private final JButton start = Widgets.button("Export", "Write the file", this::start);
    private final JButton close =
            Widgets.button("Close", "Stop the export, which leaves no file, or close this window", this::stopOrClose);
    private final BackgroundWorker planner = new BackgroundWorker("export-plan");
    private final BackgroundWorker writer = new BackgroundWorker("export");
    private final Runnable followEdits = this::followEdits;
    private final Timer progressTimer;
    private Song song;
    /** The name that was last offered. Until the user changes it, it follows the open song. */
    private String suggested = "";

    private @Nullable ExportFormat plannedFormat;
    private int songsOpened;
    private List<Integer> channelIds;
    private boolean running;
    private volatile boolean cancelled;
    private volatile double share;

    public ExportDialog(Session session, Window owner) {
        this.session = session;
        this.song = session.editor.song();
        this.songsOpened = session.editor.songsOpened();
        this.channelIds = session.editor.channels().ids();
        this.dialog = Dialogs.create(owner, "Export", false);
        this.form = new ExportForm(session.synthesizerSelector.target(), this::plan);
        this.progressTimer = new Timer(50, event -> progress.setValue((int) (share * PROGRESS_STEPS)));
        summary.setName("Summary");
        JPanel target = new JPanel(new MigLayout("insets 0", "[80::][grow, fill][]"));
        Widgets.addRow(target, file, "w 0");
        target.add(Widgets.button("Browse…", "Choose the file", this::browse));
        JPanel all = new JPanel(new MigLayout("insets 0, fill, flowy", "[fill]", "[]12[][grow, fill][]"));
        all.add(form);
        all.add(target);
        all.add(Widgets.scroll(summary), "h 58:58:, w 0, gaptop 6");
        all.add(progress);
        plan();
        session.listen(followEdits);
        Dialogs.onClosed(dialog, () -> {
            cancelled = true;
            session.stopListening(followEdits);
        });
        Dialogs.show(dialog, all, start, close);
    }

    /** Brings the dialog to the front. One that was closed comes back with the choices that it had. */
    public void raise() {
        if (!dialog.isDisplayable()) {
            followSong();
            form.follow(session.synthesizerSelector.target());
            session.listen(followEdits);
            dialog.getRootPane().setDefaultButton(start); // closing forgot it
            Dialogs.fit(dialog);
            dialog.setVisible(true);
        }
        dialog.toFront();
    }

    private void followEdits() {
        if (!running && (!session.editor.song().equals(song) || songsOpened != session.editor.songsOpened())) {
            followSong();
            plan();
        }
    }

    /** Choices that were made for one song do not pass to the next, and chosen channels are followed as they move. */
    private void followSong() {
        List<Integer> before = channelIds;
        channelIds = session.editor.channels().ids();
        if (songsOpened != session.editor.songsOpened()) {
            songsOpened = session.editor.songsOpened();
            file.setText(suggested);
            form.forgetSong();
        } else if (!before.equals(channelIds)) {
            form.renumberChannels(
                    number -> number > before.size() ? 0 : channelIds.indexOf(before.get(number - 1)) + 1);
        }
    }

    private void plan() {
        song = session.editor.song();
        matchName();
        if (form.format() != plannedFormat) {
            plannedFormat = form.format();
            say("Measuring…", ThemeColor.MUTED);
            SwingUtilities.invokeLater(() -> Dialogs.grow(dialog)); // once the format's rows are showing
        }
        try {
            Callable<Export> export = export();
            planner.run(export, this::describe, this::refuse);
        } catch (IllegalArgumentException e) {
            planner.forget();
            refuse(String.valueOf(e.getMessage()));
        }
    }

    /** Takes the song and the options as they are now. */
    private Callable<Export> export() {
        Song snapshot = session.editor.song();
        ExportFormat format = form.format();
        ExportOptions options = form.options();
        return () -> Export.of(snapshot, format, options);
    }

    private void matchName() {
        String name = file.getText();
        int dot = name.lastIndexOf('.');
        if (name.equals(suggested)) {
            suggested = session.suggestedFile(form.format().extension()).toString();
            file.setText(suggested);
        } else if (dot >= 0
                && ExportFormat.named(name.substring(dot))
                        .filter(old -> old != form.format())
                        .isPresent()) {
            file.setText(name.substring(0, dot + 1) + form.format().extension());
        }
    }

    private void describe(Export export) {
        int files = export.targets(Path.of("x")).size();
        String size = String.format(
                Locale.ROOT,
                "Length %s (%.2f s), size %s",
                UiText.clock(export.seconds()),
                export.seconds(),
                UiText.size(export.bytes()));
        String warnings = Stream.concat(leftOut().stream(), export.warnings().stream())
                .map(warning -> "\n" + UiText.sentence(warning))
                .collect(Collectors.joining());
        say(
                size + (files > 1 ? " in " + files + " files" : "") + warnings,
                warnings.isEmpty() ? ThemeColor.TEXT : ThemeColor.WARNING);
        start.setEnabled(!running);
    }

    /** Names the channels that the export leaves out. */
    private Optional<String> leftOut() {
        List<Integer> chosen = form.channels();
        String names = IntStream.range(0, song.channels().size())
                .filter(channel -> !chosen.isEmpty() && !chosen.contains(channel + 1))
                .mapToObj(channel -> ChannelEdits.name(song, channel))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? Optional.empty() : Optional.of("it leaves out " + names);
    }

    private void refuse(String message) {
        say(UiText.sentence(message), ThemeColor.DANGER);
        start.setEnabled(false);
    }

    private void say(String text, ThemeColor themeColor) {
        Widgets.say(summary, text, themeColor);
    }

    private void browse() {
        String extension = form.format().extension();
        Dialogs.name(
                        dialog,
                        "Export to",
                        session.suggestedFile(extension),
                        form.format().title(),
                        extensions(form.format()))
                .ifPresent(chosen -> file.setText(chosen.toString()));
    }

    private void start() {
        try {
            if (file.getText().isBlank()) {
                throw new IllegalArgumentException("give the file a name");
            }
            Path target = Dialogs.withExtension(
                    session.folder().resolve(withHome(file.getText().strip())), extensions(form.format()));
            Callable<Export> export = export();
            file.setText(target.toString());
            setRunning(true);
            writer.run(export, planned -> write(planned, target), this::failed);
        } catch (IllegalArgumentException e) {
            say(UiText.sentence(e.getMessage()), ThemeColor.DANGER);
        }
    }

    /** Returns the extensions that a format's file may have, the usual one first. SDCC names its source .s. */
    static String[] extensions(ExportFormat format) {
        return format == ExportFormat.ASM ? new String[] {format.extension(), "s"} : new String[] {format.extension()};
    }

    private static String withHome(String name) {
        return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
    }

    private void write(Export export, Path target) {
        if (cancelled || !Dialogs.mayReplace(dialog, export.targets(target))) {
            setRunning(false);
            followEdits();
            return;
        }
        Optional<Path> source = session.editor.file();
        Callable<Path> work = () -> {
            for (Path each : export.targets(target)) {
                if (source.isPresent()) {
                    AtomicFiles.checkDistinct(source.get(), each);
                }
            }
            export.writeTo(target, this::report);
            return target;
        };
        writer.run(work, this::finished, this::failed);
    }

    private void report(double done) {
        share = done;
        if (cancelled) {
            throw new CancellationException("cancelled; no file was written");
        }
    }

    private void finished(Path target) {
        setRunning(false);
        session.say("exported " + target);
        dialog.dispose();
    }

    private void failed(String message) {
        setRunning(false);
        followSong(); // another may have been opened meanwhile
        say(message.startsWith("cancelled") ? UiText.sentence(message) : message, ThemeColor.DANGER);
    }

    private void stopOrClose() {
        cancelled = true;
        if (!running) {
            dialog.dispose();
        }
    }

    private void setRunning(boolean on) {
        running = on;
        cancelled = false;
        share = 0;
        progress.setValue(0);
        start.setEnabled(!on);
        close.setText(on ? "Cancel" : "Close");
        if (on) {
            progressTimer.start();
        } else {
            progressTimer.stop();
        }
    }
}
