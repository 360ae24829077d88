package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import velour.edit.Caret;
import velour.edit.PresetLibrary;
import velour.io.export.BankFiles;
import velour.io.export.Export;
import velour.io.export.ExportFormat;
import velour.io.export.ExportOptions;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceType;
import velour.testing.Await;
import velour.testing.Songs;
import velour.ui.kit.UiText;
import velour.zx.Dialect;
import velour.zx.GameOptions;
import velour.zx.Machine;
import velour.zx.ZxBank;
import velour.zx.ZxCosts;
import velour.zx.ZxProgram;
import velour.zx.ZxSong;

class SpectrumTest {
    @OnScreen
    void theCostsAreShownAndAWarningGoesToItsPlace(UserRobot user) {
        Instrument reed = Instrument.of("Reed", Patch.of(VoiceType.PERLIN));
        Song song = Song.of(List.of(Songs.SQUARE, reed), List.of(Pattern.of("A-6 00 | ...", "", "... | C-4 01", "")));
        ZxCosts costs = ZxCosts.of(ZxSong.compile(song, Machine.ZX48));
        Caret place = new Caret(0, 2, 1, 0);
        user.start(song);
        user.keys("shift F9");
        user.awaitDialog("On the ZX 48K");
        user.awaitFocus("Warnings");
        assertThat(cells(user, "Channel costs")).hasSize(2).isEqualTo(rows(costs.channels()));
        assertThat(cells(user, "Voice costs")).hasSize(2).isEqualTo(rows(costs.voices()));
        assertThat(costs.advice()).isNotEmpty();
        user.awaitText("Summary", costs.advice());
        user.keys("ENTER");
        user.awaitGrid();
        assertThat(user.get(user.window.session.editor::caret)).isEqualTo(place);
        user.awaitStatus("perlin");

        user.keys("HOME");
        user.menu("Play", "Hear a ZX 128K");
        JButton status = user.find("Spectrum", JButton.class);
        user.await("the warning is counted", () -> status.getText().contains("warning"));
        user.click(status);
        user.awaitDialog("On the ZX 128K");
        user.awaitFocus("Warnings");
        user.drag(user.find("Warnings", JComponent.class), new Point(20, 10), new Point(20, 10));
        user.awaitGrid();
        assertThat(user.get(user.window.session.editor::caret)).isEqualTo(place);

        user.click("Presets");
        user.menu("Leads");
        List<Instrument> leads = PresetLibrary.presets("Leads");
        List<String> suited =
                leads.stream().filter(ZxCosts::suits).map(Instrument::name).toList();
        assertThat(suited).isNotEmpty().hasSizeLessThan(leads.size());
        user.await("those that suit are marked", () -> marked().equals(suited));
    }

    @OnScreen
    void aBankIsPutTogetherHeardAndWrittenAndAnExportTakesItsOptions(UserRobot user) throws IOException {
        String block = " 1 0 1 500 800 0 0 0 128 0 0 0 0 ";
        Path project = Files.writeString(
                user.folder.resolve("fx.spj"), "SoundEffectsProjectV2 2 Door" + block + "<html>Jump" + block);
        Song tune = Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 20).withCredits(new Credits("Title", "", ""));
        user.start(tune);
        user.command("sound bank");
        user.awaitDialog("Sound bank");
        user.keys("alt A");
        user.awaitDialog("Add to the bank");
        user.type(project + "\n");
        user.awaitDialog("Sound bank");
        user.awaitText("Summary", "of which the player takes");
        user.keys("alt O");
        user.awaitFocus("Pieces");
        user.keys("alt UP", "alt UP", "SPACE");
        Await.until("the tune sounds", user.line::isSounding);
        user.keys("DOWN");
        Await.until("it stops", () -> !user.line.isSounding());
        user.keys("DELETE");

        user.fill("Address", "65500");
        user.awaitText("Summary", "the largest are");
        user.keys("ctrl A");
        user.type("$C000\t2\ts\t20\tsnd\ts");
        GameOptions game = GameOptions.defaults()
                .withBorder(2)
                .withStop("space")
                .withSlice(20)
                .withPrefix("snd")
                .withDialect(Dialect.SDCC);
        ZxBank bank = ZxBank.of(
                List.of(ZxBank.Piece.of("Title", tune), BankFiles.read(project).get(1)),
                ZxProgram.Target.of(Machine.ZX48, 0xC000).with(game));
        user.awaitText(
                "Summary",
                UiText.size(bank.bytes()) + ", of which the player takes " + UiText.grouped(bank.playerBytes()));
        assertThat(cells(user, "Pieces"))
                .containsExactly(
                        List.of("0", "Title", bank.constant(0), UiText.grouped(bank.pieceBytes(0))),
                        List.of("1", "<html>Jump", bank.constant(1), UiText.grouped(bank.pieceBytes(1))));
        user.keys("alt W");
        user.awaitDialog("Write the bank");
        user.keys("ctrl A");
        user.type(user.folder.resolve("sound.s") + "\n");
        user.awaitStatus("sound.h");
        assertThat(user.folder.resolve("sound.s")).hasContent(bank.asm());
        assertThat(user.folder.resolve("sound.h")).hasContent(bank.header().orElseThrow());

        user.awaitGrid();
        user.keys("ctrl E");
        user.awaitDialog("Export");
        user.choose("Format", ".asm");
        user.choose("Border", "2");
        user.type("\ts\t20\tsnd\ts");
        user.fill("File", user.folder.resolve("tune.s").toString());
        user.awaitText("Summary", "in 2 files");
        JComponent summary = user.find("Summary", JComponent.class);
        user.await("the dialog has grown to show it", () -> summary.getVisibleRect().height == summary.getHeight());
        user.keys("ENTER");
        user.awaitStatus("Exported");
        Path expected = Files.createDirectory(user.folder.resolve("expected")).resolve("tune.s");
        Export.of(
                        tune,
                        ExportFormat.ASM,
                        ExportOptions.defaults().withZx(Machine.ZX48).withGame(game))
                .writeTo(expected, share -> {});
        assertThat(user.folder.resolve("tune.s")).hasSameTextualContentAs(expected);
        assertThat(user.folder.resolve("tune.h")).exists();
    }

    /** Returns the names of the marked items in the open menus. */
    private static List<String> marked() {
        MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
        return UserRobot.tree(path[path.length - 1].getComponent())
                .flatMap(part -> part instanceof JMenuItem item && item.getIcon() != null
                        ? Stream.of(item.getText())
                        : Stream.empty())
                .toList();
    }

    private static List<List<String>> rows(List<ZxCosts.Cost> costs) {
        return costs.stream()
                .map(cost -> List.of(cost.name(), String.valueOf(cost.tStates()), String.valueOf(cost.bytes())))
                .toList();
    }

    private static List<List<String>> cells(UserRobot user, String name) {
        JTable table = user.find(name, JTable.class);
        return user.get(() -> IntStream.range(0, table.getRowCount())
                .mapToObj(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(column -> String.valueOf(table.getValueAt(row, column)))
                        .toList())
                .toList());
    }
}
