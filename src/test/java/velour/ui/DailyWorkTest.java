package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import velour.edit.Caret;
import velour.edit.PresetLibrary;
import velour.io.SongFile;
import velour.song.Channel;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.testing.Songs;
import velour.ui.kit.Dialogs;
import velour.ui.kit.ShrinkingPanel;
import velour.ui.song.SongOverview;

class DailyWorkTest {
    @OnScreen
    void aSongIsArrangedSearchedAndTransposedFromTheKeyboard(UserRobot user) {
        Song song = Song.of(
                List.of(Songs.SQUARE, Songs.SQUARE.withName("Kick")),
                List.of(Pattern.of("C-4 00 | C-4 01", ""), Pattern.of("D-4 00", "C-4 00"), Pattern.of("E-4 00", "")));
        user.start(song);
        user.keys("ctrl 1");
        user.awaitFocus("Order");
        user.keys("shift DOWN", "ctrl C", "ctrl shift PAGE_DOWN");
        assertThat(user.song().order()).isEqualTo(Order.of(2, 0, 1));
        user.keys("ctrl V", "ctrl shift D");
        assertThat(user.song().order()).isEqualTo(Order.of(2, 0, 1, 0, 1, 3, 4));
        user.keys("F6");
        for (int position : new int[] {6, 5}) {
            user.await(
                    "it goes round the selection",
                    () -> user.window.session.editor.caret().position() == position);
        }
        user.keys("F8", "DELETE");
        user.command("unused patterns");
        user.awaitStatus("Removed 2 unused patterns");
        user.keys("ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z");
        assertThat(user.song()).isEqualTo(song);

        SongOverview overview = user.find("Overview", SongOverview.class);
        Caret target = new Caret(1, 1, 1, 0);
        Point point = user.get(() -> overview.pointOf(target));
        user.drag(overview, point, point);
        assertThat(user.get(user.window.session.editor::caret)).isEqualTo(target);

        user.keys("ctrl F");
        user.awaitDialog("Find and replace");
        user.type("c4\t0\t\t\tg4\n");
        assertThat(user.get(user.window.session.editor::caret)).isEqualTo(Caret.START);
        user.keys("alt L");
        user.awaitRows("G-4 00 | C-4 01");
        assertThat(user.song().patternAt(1)).isEqualTo(Pattern.of("D-4 00", "G-4 00"));
        user.keys("ctrl Z", "ESCAPE");
        user.awaitFocus("Overview");
        assertThat(user.song()).isEqualTo(song);

        user.keys("ctrl shift T");
        user.awaitDialog("Transpose");
        user.type("-2\n");
        user.awaitRows("A#3 00 | C-4 01");
    }

    @OnScreen
    void panelsAndCollapsedChannelsAreRememberedAndNothingIsClippedAtAnyZoom(UserRobot user) throws IOException {
        Path file = user.folder.resolve("song.velour");
        SongFile.write(PresetLibrary.newSong(), file);
        user.start(PresetLibrary.newSong());
        user.drop(file);
        JComponent grid = user.window.workspace.grid;
        int width = user.get(grid::getWidth);
        user.drag(user.find("Voice divider", JComponent.class), new Point(1, 90), new Point(-59, 90));
        user.await("the grid is narrower", () -> grid.getWidth() < width);
        user.keys("TAB", "ctrl shift C");
        user.command("show the meters");
        user.awaitGrid();
        Dimension size = user.get(grid::getSize);
        user.keys("ctrl Q");
        user.await("it has closed", () -> !user.window.frame.isDisplayable());

        user.start(PresetLibrary.newSong());
        user.drop(file);
        user.await(
                "the layout is back", () -> user.window.workspace.grid.getSize().equals(size));
        assertThat(user.get(() -> user.window.session.editor.channels().isCollapsed(1)))
                .isTrue();
        user.command("reset the panels");
        user.awaitGrid();
        int row = user.find("Order", JList.class).getFixedCellHeight();
        assertNothingClipped(user, user.window.frame);
        user.keys("ctrl EQUALS", "ctrl EQUALS", "ctrl EQUALS", "ctrl EQUALS");
        user.awaitStatus("Zoom 150%, the most");
        assertThat(user.find("Order", JList.class).getFixedCellHeight()).isEqualTo(row * 3 / 2);
        assertNothingClipped(user, user.window.frame);
        Map.of(
                        "ctrl E",
                        "Export",
                        "ctrl COMMA",
                        "Settings",
                        "F9",
                        "Noise Lab",
                        "ctrl F",
                        "Find",
                        "ctrl shift E",
                        "Sound bank",
                        "shift F9",
                        "On the")
                .forEach((key, title) -> {
                    user.keys(key);
                    assertNothingClipped(user, user.awaitDialog(title));
                    user.keys("ESCAPE");
                    user.awaitGrid();
                });
    }

    /** Every control is whole and on the screen, or in something that scrolls up and down. */
    private static void assertNothingClipped(UserRobot user, Window window) {
        user.settle();
        assertThat(user.get(() -> UserRobot.tree(window)
                        .filter(part -> part.isShowing()
                                && (part instanceof AbstractButton
                                        || part instanceof JTextField
                                        || part instanceof JComboBox<?>))
                        .filter(part -> part.getName() != null) // not the arrows of a spinner or a drop-down
                        .map(JComponent.class::cast)
                        .filter(control -> {
                            JComponent area = Objects.requireNonNullElse(
                                    (JComponent) SwingUtilities.getAncestorOfClass(ShrinkingPanel.class, control),
                                    control.getRootPane());
                            boolean scrolls =
                                    area instanceof ShrinkingPanel && area.getVisibleRect().height < area.getHeight();
                            Rectangle box = new Rectangle(control.getLocationOnScreen(), control.getSize());
                            return !new Rectangle(area.getLocationOnScreen(), area.getSize()).contains(box)
                                    || !(scrolls
                                            || (control.getVisibleRect()
                                                            .getSize()
                                                            .equals(box.getSize())
                                                    && Dialogs.usableScreen(window)
                                                            .contains(box)));
                        })
                        .map(JComponent::getName)
                        .toList()))
                .isEmpty();
    }

    @OnScreen
    void eightChannelsFitALaptopWithEveryPanelShowing(UserRobot user) {
        user.start(PresetLibrary.newSong().withChannels(Collections.nCopies(8, Channel.named(""))));
        user.get(() -> {
            Workspace all = user.window.workspace;
            all.setSize(1366 - 2, 700); // less the window's frame
            all.validate();
            user.window.session.setOctave(4); // any change makes the grid measure itself
            Rectangle last = all.grid.boundsOf(new Caret(0, 0, 7, 7));
            return assertThat(last.x + last.width).isLessThan(all.grid.getWidth());
        });
    }
}
