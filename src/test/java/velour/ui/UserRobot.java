package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Image;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import velour.audio.FakeLine;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.Settings;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.testing.Await;
import velour.testing.Tools;
import velour.ui.session.Prefs;
import velour.ui.session.Session;
import velour.ui.session.SoundDevices;

/** Works the editor with real key and mouse events, sent through the X server. */
final class UserRobot {
    final Path folder;
    final FakeLine line = new FakeLine();
    final Robot robot = new Robot();
    MainWindow window;

    UserRobot(Path folder) throws AWTException {
        this.folder = folder;
        robot.setAutoDelay(4);
    }

    void start(Song song) {
        start(song, (name, buffer) -> line);
    }

    void start(Song song, SoundDevices devices) {
        Settings settings = EditorApp.settings(folder);
        window = get(() -> {
            settings.get(Prefs.THEME).install();
            MainWindow opened =
                    new MainWindow(new Session(new Editor(song), settings, devices), folder.resolve("recovery"));
            opened.show();
            return opened;
        });
        awaitGrid();
    }

    /** Reads something on the interface thread. */
    <T> T get(Callable<T> reading) {
        FutureTask<T> task = new FutureTask<>(reading);
        SwingUtilities.invokeLater(task);
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void await(String what, Callable<Boolean> condition) {
        Await.until(what, () -> get(condition));
    }

    void awaitGrid() {
        await("the grid has the focus", () -> window.workspace.grid.isFocusOwner());
    }

    void awaitFocus(String name) {
        await(name + " has the focus", find(name, JComponent.class)::isFocusOwner);
    }

    /** Waits until the status bar says something. */
    void awaitStatus(String part) {
        JLabel status = find("Status", JLabel.class);
        await("the status bar says " + part, () -> status.getText().contains(part));
    }

    /** Waits until a text area or field holds some text. */
    void awaitText(String name, String part) {
        JTextComponent field = find(name, JTextComponent.class);
        await(name + " says " + part, () -> field.getText().contains(part));
    }

    /** Runs a command from the palette. */
    void command(String name) {
        keys("ctrl shift P");
        Dialog palette = awaitDialog("Find a command");
        type(name + "\n");
        await(
                "the palette closes",
                () -> !palette.isShowing()
                        && focusedWindow() != null
                        && !focusedWindow().equals(palette));
        settle();
    }

    /** Waits until a dialog has the focus, and returns it. */
    Dialog awaitDialog(String title) {
        await(
                title + " is open",
                () -> focusedWindow() instanceof Dialog dialog
                        && dialog.getTitle().startsWith(title)
                        && dialog.getFocusOwner() != null);
        settle();
        return (Dialog) get(UserRobot::focusedWindow);
    }

    /** Waits until the first pattern starts with these rows. */
    void awaitRows(String... rows) {
        List<Row> expected = Pattern.of(rows).rows();
        await(
                "the rows are " + List.of(rows),
                () -> window.session
                        .editor
                        .song()
                        .patterns()
                        .get(0)
                        .rows()
                        .subList(0, rows.length)
                        .equals(expected));
    }

    Song song() {
        settle();
        return get(() -> window.session.editor.song());
    }

    /** Presses and releases keys, named as for a KeyStroke: "ctrl S". */
    void keys(String... strokes) {
        for (String stroke : strokes) {
            List<Integer> codes = Stream.of(stroke.replace("ctrl", "CONTROL")
                            .replace("shift", "SHIFT")
                            .replace("alt", "ALT")
                            .split(" "))
                    .map(name -> KeyStroke.getKeyStroke(name).getKeyCode())
                    .toList();
            codes.forEach(robot::keyPress);
            for (int i = codes.size() - 1; i >= 0; i--) {
                robot.keyRelease(codes.get(i));
            }
        }
        settle();
    }

    void type(String text) {
        xdotool("type", "--delay", "6", "--", text);
    }

    /** Types while this JVM stands still, as in a garbage collection, so that the keys all arrive at once. */
    void typeDuringStall(String text) {
        run(
                "sh",
                "-c",
                "trap 'kill -CONT $1' EXIT; kill -STOP $1; xdotool type $2",
                "stall",
                ProcessHandle.current().pid(),
                text);
        settle();
    }

    /** Replaces the text of a field. */
    void fill(String name, String text) {
        JComponent field = find(name, JComponent.class);
        click(field);
        await(name + " has the focus", field::isFocusOwner);
        keys("ctrl A");
        type(text);
    }

    void choose(String name, String start) {
        click(name);
        type(start);
        keys("ENTER");
    }

    void xdotool(String... args) {
        run(Stream.concat(Stream.of("xdotool"), Stream.of(args)).toArray());
        settle();
    }

    void run(Object... command) {
        try {
            assertThat(Tools.run(command).status()).as("%s", List.of(command)).isZero();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void click(String name) {
        click(find(name, JComponent.class));
    }

    void click(JComponent component) {
        Point middle = get(() -> new Point(component.getWidth() / 2, component.getHeight() / 2));
        drag(component, middle, middle);
    }

    /** Picks an item from a menu of the menu bar, by way of its submenus. */
    void menu(String... path) {
        for (String text : path) {
            click(find(text, JMenuItem.class, item -> item.getText().startsWith(text)));
        }
    }

    void drag(JComponent component, Point from, Point to) {
        Point origin = get(component::getLocationOnScreen);
        robot.mouseMove(origin.x + from.x, origin.y + from.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        for (int i = 1; i <= 6 && !from.equals(to); i++) {
            settle(); // or Swing would merge some of the moves, and not the same ones each time
            robot.mouseMove(origin.x + from.x + (to.x - from.x) * i / 6, origin.y + from.y + (to.y - from.y) * i / 6);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        settle();
    }

    /** Hands the window a file, as the end of a drag from a file manager does. */
    void drop(Path file) {
        Transferable files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toFile());
            }
        };
        assertThat(get(() -> window.frame
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(window.frame, files))))
                .isTrue();
    }

    /** Returns the middle of a place in the grid. */
    Point pointOf(Caret place) {
        Rectangle box = get(() -> window.workspace.grid.boundsOf(place));
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    <C extends JComponent> C find(String name, Class<C> type) {
        return find(name, type, component -> name.equals(component.getName()));
    }

    /** Waits for a showing component, looking first in the window that has the focus. */
    private <C extends JComponent> C find(String what, Class<C> type, Predicate<C> test) {
        Callable<Optional<C>> search =
                () -> Stream.concat(Stream.ofNullable(focusedWindow()), Stream.of(Window.getWindows()))
                        .flatMap(UserRobot::tree)
                        .filter(component -> component.isShowing() && type.isInstance(component))
                        .map(type::cast)
                        .filter(test)
                        .findFirst();
        await(what + " shows", () -> search.call().isPresent());
        return get(search).orElseThrow();
    }

    static Stream<Component> tree(Component root) {
        return Stream.concat(
                Stream.of(root),
                root instanceof Container parent
                        ? Stream.of(parent.getComponents()).flatMap(UserRobot::tree)
                        : Stream.of());
    }

    private static Window focusedWindow() {
        return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusedWindow();
    }

    /** Lets the events that were sent arrive and be handled. */
    void settle() {
        robot.waitForIdle();
    }

    BufferedImage capture(Rectangle area) {
        List<Image> variants = robot.createMultiResolutionScreenCapture(area).getResolutionVariants();
        return (BufferedImage) variants.get(variants.size() - 1);
    }

    void screenshot(Path file) {
        try {
            ImageIO.write(capture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())), "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
