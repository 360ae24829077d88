package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import velour.edit.PresetLibrary;
import velour.song.Cell;
import velour.song.Credits;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;
import velour.ui.kit.NumberedList;
import velour.ui.kit.ThemeColor;

class DisplayTest {
    @OnScreen
    void aClickEditsWhatIsDrawnUnderItAt100(UserRobot user) {
        clickOnWhatIsDrawn(user);
    }

    @OnScreen(scale = 1.5)
    void aClickEditsWhatIsDrawnUnderItAt150(UserRobot user) {
        clickOnWhatIsDrawn(user);
    }

    @OnScreen(scale = 2)
    void aClickEditsWhatIsDrawnUnderItAt200(UserRobot user) {
        clickOnWhatIsDrawn(user);
    }

    /** Finds the only volume on the screen by its colour, so that nothing but the pixels says where it is. */
    private static void clickOnWhatIsDrawn(UserRobot user) {
        user.start(
                Song.of(List.of(Songs.SQUARE), List.of(Pattern.empty(32).withCell(9, 4, Cell.parse("C-4 00 B 0037")))));
        user.keys("SPACE");
        JComponent grid = user.window.workspace.grid;
        BufferedImage screen = user.capture(user.get(() -> new Rectangle(grid.getLocationOnScreen(), grid.getSize())));
        int[] green = IntStream.range(0, screen.getWidth() * screen.getHeight())
                .filter(i -> isNear(
                        new Color(screen.getRGB(i % screen.getWidth(), i / screen.getWidth())),
                        ThemeColor.VOLUME.color()))
                .toArray();
        double shrink = (double) grid.getWidth() / screen.getWidth();
        Point drawn = new Point(
                (int) (shrink
                        * IntStream.of(green)
                                .map(i -> i % screen.getWidth())
                                .average()
                                .orElseThrow()),
                (int) (shrink
                        * IntStream.of(green)
                                .map(i -> i / screen.getWidth())
                                .average()
                                .orElseThrow()));
        user.drag(grid, drawn, drawn);
        user.keys("3");
        assertThat(user.song().patternAt(0)).isEqualTo(Pattern.empty(32).withCell(9, 4, Cell.parse("C-4 00 3 0037")));
    }

    private static boolean isNear(Color a, Color b) {
        return Math.abs(a.getRed() - b.getRed())
                        + Math.abs(a.getGreen() - b.getGreen())
                        + Math.abs(a.getBlue() - b.getBlue())
                < 45;
    }

    @OnScreen
    void everyControlIsNamedAndUsersTextIsNeverHtml(UserRobot user) {
        String html = "<html><b>bold";
        Song song = PresetLibrary.newSong();
        user.start(song.withInstrument(0, song.instruments().get(0).withName(html))
                .withCredits(new Credits(html.repeat(30), "", ""))
                .withPattern(0, song.patternAt(0).withName(html.repeat(30))));
        assertThat(user.window.actions.unhandled()).isEmpty();
        for (int i = 0; i < song.instruments().size(); i++) {
            checkControls(user, user.window.frame);
            user.keys("alt DOWN");
        }
        Map.of(
                        "ctrl E",
                        "Export",
                        "ctrl P",
                        "Song properties",
                        "ctrl COMMA",
                        "Settings",
                        "F9",
                        "Noise Lab",
                        "F1",
                        "Keys",
                        "F2",
                        "Rename",
                        "ctrl shift E",
                        "Sound bank",
                        "shift F9",
                        "On the")
                .forEach((key, title) -> {
                    user.keys(key);
                    Dialog dialog = user.awaitDialog(title);
                    checkControls(user, dialog);
                    assertThat(dialog.getWidth()).as(title).isLessThan(1100);
                    user.keys("ESCAPE");
                    user.awaitGrid();
                });
        user.get(() -> {
            user.window.session.say(html);
            JList<NumberedList.Item> list = user.window.workspace.instruments.list;
            Component row = list.getCellRenderer()
                    .getListCellRendererComponent(list, list.getModel().getElementAt(0), 0, false, false);
            return assertThat(Stream.of(row, user.window.frame)
                            .flatMap(UserRobot::tree)
                            .filter(c -> c instanceof JLabel label && html.equals(label.getText())))
                    .hasSizeGreaterThanOrEqualTo(2)
                    .allMatch(label -> ((JLabel) label).getClientProperty("html") == null);
        });
    }

    private static void checkControls(UserRobot user, Window window) {
        List<Class<?>> kinds = List.of(
                AbstractButton.class, JTextField.class, JComboBox.class, JSlider.class, JList.class, JTable.class);
        user.get(() -> assertThat(UserRobot.tree(window)
                        .filter(c -> c.isShowing()
                                && !(c instanceof JMenu)
                                && kinds.stream().anyMatch(kind -> kind.isInstance(c)))
                        .filter(c -> !(c.getParent() instanceof JComboBox<?>
                                || c.getParent() instanceof JScrollBar
                                || c.getParent() instanceof JSpinner))
                        .map(JComponent.class::cast))
                .isNotEmpty()
                .allSatisfy(control -> {
                    assertThat(control.getAccessibleContext().getAccessibleName())
                            .isNotBlank();
                    assertThat(control.getToolTipText()).isNotBlank();
                    assertThat(control.isFocusable()).isTrue();
                }));
    }
}
