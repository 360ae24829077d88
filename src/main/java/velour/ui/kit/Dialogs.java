package velour.ui.kit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import velour.io.ImportFormat;
import velour.io.InstrumentFile;
import velour.io.SongFile;
import velour.io.disk.FileNames;
import velour.io.export.ExportFormat;

/** Messages, questions and file choosers. */
public final class Dialogs {
    private static final int TEXT_WIDTH = 500;
    private static final int TEXT_HEIGHT = 380;
    private static final int SCROLL_BAR_WIDTH = 12;

    /** Those that a name may bring along from another file, beside the extensions of imports and exports. */
    private static final Set<String> OTHER_EXTENSIONS =
            Set.of(SongFile.EXTENSION, InstrumentFile.EXTENSION, "png", "csv", "aif", "aiff", "mp3", "ogg", "flac");

    private Dialogs() {}

    /** Returns a dialog that Escape closes. */
    public static JDialog create(Window owner, String title, boolean modal) {
        JDialog dialog =
                new JDialog(owner, title, modal ? Dialog.ModalityType.APPLICATION_MODAL : Dialog.ModalityType.MODELESS);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        return dialog;
    }

    /** Lays a dialog out and shows it. */
    public static void show(JDialog dialog, JComponent content, JButton... buttons) {
        layOut(dialog, content, buttons);
        dialog.setVisible(true);
    }

    /** Puts the buttons at the bottom right, the first being the default. Content too tall for the screen scrolls. */
    public static void layOut(JDialog dialog, JComponent content, JButton... buttons) {
        JPanel all = new JPanel(new MigLayout("fill, insets 16, gapy 14", "[fill]", "[grow, fill][]"));
        JPanel row = new JPanel(new MigLayout("insets 0, alignx right"));
        Stream.of(buttons).forEach(button -> row.add(button, "wmin 80"));
        all.add(Widgets.scroll(new ShrinkingPanel(content)), "wrap, wmin 0, hmin 0");
        all.add(row);
        dialog.setContentPane(all);
        dialog.getRootPane().setDefaultButton(buttons[0]);
        fit(dialog);
    }

    /** Gives a dialog the size that its content asks for, or as much as the screen has, over its owner. */
    public static void fit(JDialog dialog) {
        dialog.setMinimumSize(null);
        dialog.pack();
        Rectangle screen = usableScreen(dialog);
        int scrollBar = dialog.getHeight() > screen.height ? UIScale.scale(SCROLL_BAR_WIDTH) : 0;
        dialog.setSize(
                Math.min(dialog.getWidth() + scrollBar, screen.width), Math.min(dialog.getHeight(), screen.height));
        dialog.setMinimumSize(new Dimension(dialog.getWidth() * 3 / 4, dialog.getHeight() * 3 / 4));
        dialog.setLocationRelativeTo(dialog.getOwner());
    }

    /** Makes a dialog that is showing tall enough for rows that have appeared, as far as the screen allows. */
    public static void grow(JDialog dialog) {
        Rectangle screen = usableScreen(dialog);
        int height = Math.min(dialog.getPreferredSize().height, screen.height);
        if (dialog.isShowing() && height > dialog.getHeight()) {
            int top = Math.min(dialog.getY(), screen.y + screen.height - height);
            dialog.setBounds(dialog.getX(), top, dialog.getWidth(), height);
        }
    }

    /** Returns the part of a window's screen that task bars leave free. */
    public static Rectangle usableScreen(Window window) {
        Rectangle screen = window.getGraphicsConfiguration().getBounds();
        Insets bars = window.getToolkit().getScreenInsets(window.getGraphicsConfiguration());
        return new Rectangle(
                screen.x + bars.left,
                screen.y + bars.top,
                screen.width - bars.left - bars.right,
                screen.height - bars.top - bars.bottom);
    }

    public static JButton closeButton(JDialog dialog, String text) {
        return Widgets.button(text, "Close this window (Esc)", dialog::dispose);
    }

    /** Runs an action once a dialog has closed. */
    public static void onClosed(JDialog dialog, Runnable action) {
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                action.run();
            }
        });
    }

    public static void tell(Window owner, String title, String text) {
        choose(owner, title, text, "OK");
    }

    /** Asks a question; returns the index of the answer, and that of the last one for Escape. */
    public static int choose(Window owner, String title, String text, String... answers) {
        JDialog dialog = create(owner, title, true);
        AtomicInteger chosen = new AtomicInteger(answers.length - 1);
        JButton[] buttons = new JButton[answers.length];
        Arrays.setAll(
                buttons,
                i -> Widgets.button(answers[i], answers[i], () -> {
                    chosen.set(i);
                    dialog.dispose();
                }));
        show(dialog, message(text), buttons);
        return chosen.get();
    }

    private static JComponent message(String text) {
        JTextArea area = Widgets.paragraph(text);
        area.setName("Message");
        area.setSize(UIScale.scale(TEXT_WIDTH - 12), Short.MAX_VALUE);
        int height = Math.min(area.getPreferredSize().height, UIScale.scale(TEXT_HEIGHT));
        area.setFocusable(height < area.getPreferredSize().height); // so that keys can scroll it
        JScrollPane pane = Widgets.scroll(area);
        pane.setPreferredSize(new Dimension(UIScale.scale(TEXT_WIDTH), height));
        return pane;
    }

    /** Lists what an edit will change and asks whether to make it; with nothing to list, the answer is yes. */
    public static boolean mayChange(Window owner, String action, List<String> changes) {
        String text =
                changes.stream().map(change -> UiText.sentence(change) + ".").collect(Collectors.joining("\n\n"));
        return changes.isEmpty() || choose(owner, action, text, action, "Cancel") == 0;
    }

    /** Asks for a line of text, until {@code take} accepts it without an IllegalArgumentException. */
    public static void ask(Window owner, String title, String name, String initial, Consumer<String> take) {
        JDialog dialog = create(owner, title, true);
        JTextField field = Widgets.describe(new JTextField(initial), name, title);
        field.selectAll();
        JLabel problem = Widgets.label(" ", ThemeColor.DANGER);
        JPanel form = new JPanel(new MigLayout("insets 0", "[][320, grow, fill]"));
        Widgets.addRow(form, field, "w 0");
        form.add(problem, "newline, span, wmin 0");
        Runnable accept = () -> {
            try {
                take.accept(field.getText());
                dialog.dispose();
            } catch (IllegalArgumentException e) {
                problem.setText(UiText.sentence(e.getMessage()));
            }
        };
        show(dialog, form, Widgets.button("OK", title, accept), closeButton(dialog, "Cancel"));
    }

    /** Asks for a file to read. */
    public static Optional<Path> open(Window owner, String title, Path folder, String kind, String... extensions) {
        JFileChooser chooser = chooser(title, folder, kind, extensions);
        return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION
                ? pathOf(owner, chooser.getSelectedFile())
                : Optional.empty();
    }

    /** Asks for any number of files to read. */
    public static List<Path> openSeveral(Window owner, String title, Path folder, String kind, String... extensions) {
        JFileChooser chooser = chooser(title, folder, kind, extensions);
        chooser.setMultiSelectionEnabled(true);
        return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION
                ? Stream.of(chooser.getSelectedFiles())
                        .flatMap(file -> pathOf(owner, file).stream())
                        .toList()
                : List.of();
    }

    /** Returns the extensions of songs, and of every format that can be imported as one. */
    public static String[] songExtensions() {
        return Stream.concat(Stream.of(SongFile.EXTENSION), ImportFormat.allExtensions().stream())
                .toArray(String[]::new);
    }

    /** Asks for a file to write. A name with none of the extensions gets the first. */
    public static Optional<Path> name(Window owner, String title, Path suggested, String kind, String... extensions) {
        JFileChooser chooser = chooser(title, suggested, kind, extensions);
        chooser.setSelectedFile(suggested.toAbsolutePath().toFile());
        if (chooser.showSaveDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        return pathOf(owner, chooser.getSelectedFile()).map(file -> withExtension(file, extensions));
    }

    /** Asks for a file to write, and before replacing one. */
    public static Optional<Path> save(Window owner, String title, Path suggested, String kind, String... extensions) {
        return name(owner, title, suggested, kind, extensions).filter(file -> mayReplace(owner, List.of(file)));
    }

    /** Asks before files that exist are written over. */
    public static boolean mayReplace(Window owner, List<Path> files) {
        String existing =
                files.stream().filter(Files::exists).map(Path::toString).collect(Collectors.joining("\n"));
        return existing.isEmpty()
                || choose(owner, "Replace", "Replace what is there now?\n\n" + existing, "Replace", "Cancel") == 0;
    }

    /** Gives a name that has none of the extensions the first. It replaces another kind's, but not the 2 of "v1.2". */
    public static Path withExtension(Path file, String... extensions) {
        String present = FileNames.extension(file);
        if (List.of(extensions).contains(present)) {
            return file;
        }
        boolean otherKind = OTHER_EXTENSIONS.contains(present)
                || ImportFormat.allExtensions().contains(present)
                || ExportFormat.of(file).isPresent();
        return file.resolveSibling((otherKind ? FileNames.stem(file) : file.getFileName()) + "." + extensions[0]);
    }

    private static Optional<Path> pathOf(Window owner, File chosen) {
        try {
            return Optional.of(chosen.toPath());
        } catch (InvalidPathException e) {
            tell(owner, "File name", "This system does not allow the name " + e.getInput());
            return Optional.empty();
        }
    }

    private static JFileChooser chooser(String title, Path start, String kind, String... extensions) {
        JFileChooser chooser = new JFileChooser(start.toAbsolutePath().toFile());
        chooser.setDialogTitle(title);
        chooser.setFileFilter(
                new FileNameExtensionFilter(kind + " (." + String.join(", .", extensions) + ")", extensions));
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        chooser.setPreferredSize(new Dimension(
                Math.min(UIScale.scale(680), screen.width * 9 / 10),
                Math.min(UIScale.scale(440), screen.height * 9 / 10)));
        return chooser;
    }
}
