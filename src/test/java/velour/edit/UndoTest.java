package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.song.Cell;
import velour.song.Credits;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Song;
import velour.testing.RandomSongs;
import velour.testing.Rounds;
import velour.testing.Songs;
import velour.testing.Tools;

class UndoTest {
    private static final int RUNS = Rounds.of(60);
    private static final int EDITS = 120;

    @TempDir
    Path folder;

    @Test
    void anyRunOfEditsSavesReopensAndUndoesToTheExactStart() throws IOException {
        for (int seed = 0; seed < RUNS; seed++) {
            Song start = RandomSongs.song(seed);
            Editor editor = new Editor(start);
            Random random = new Random(seed);
            for (int i = 0; i < EDITS; i++) {
                List<Runnable> edits = edits(editor, random);
                Song before = editor.song();
                try {
                    edits.get(random.nextInt(edits.size())).run();
                } catch (IllegalArgumentException refused) {
                    assertThat(editor.song()).as("seed %d: %s", seed, refused).isSameAs(before);
                }
                assertThat(CellHelp.describe(editor.song(), editor.caret())).isNotEmpty();
            }
            Song end = editor.song();
            assertThat(end).isNotEqualTo(start);
            assertThat(SongFile.parse(SongFile.toBytes(end), ""))
                    .as("seed %d", seed)
                    .isEqualTo(end);
            while (editor.undoName().isPresent()) {
                editor.undo();
            }
            assertThat(editor.song()).as("seed %d", seed).isSameAs(start);
            assertThat(editor.isUnsaved()).isFalse();
            while (editor.redoName().isPresent()) {
                editor.redo();
            }
            assertThat(editor.song()).as("seed %d", seed).isSameAs(end);
        }
    }

    private static List<Runnable> edits(Editor editor, Random r) {
        Song song = editor.song();
        PatternTyping typing = new PatternTyping(editor, () -> 1);
        ClipboardEdits clipboardEdits = new ClipboardEdits(editor);
        int position = r.nextInt(song.order().length());
        int channel = r.nextInt(song.channels().size());
        int pattern = r.nextInt(song.patterns().size());
        Caret place = new Caret(position, r.nextInt(20), channel, r.nextInt(12));
        Consumer<UnaryOperator<Song>> edit = change -> editor.edit("", change);
        Consumer<UnaryOperator<Macro>> macro = change -> editor.editInstrument(
                "", null, i -> i.withMacro(MacroType.VOLUME, change.apply(i.macro(MacroType.VOLUME))));
        return List.of(
                () -> editor.moveTo(place),
                () -> editor.selectTo(place),
                editor::selectAll,
                () -> editor.chooseInstrument(r.nextInt(5)),
                () -> typing.note(r.nextInt(120), Cell.NONE),
                () -> typing.digit(r.nextInt(16)),
                typing::clear,
                typing::pullUp,
                () -> {
                    String text = clipboardEdits.copy();
                    editor.moveTo(place);
                    clipboardEdits.paste(text, List.of(PasteMode.values()).get(r.nextInt(4)), r.nextBoolean());
                },
                clipboardEdits::cut,
                () -> editor.editBlock("", (p, block) -> BlockEdits.transpose(p, block, 12)),
                () -> editor.editFields("", (p, block) -> BlockEdits.nudge(p, block, r.nextInt(41) - 20)),
                () -> editor.editBlock("", BlockEdits::reverse),
                () -> editor.editBlock("", BlockEdits::expand),
                () -> editor.editBlock("", BlockEdits::shrink),
                () -> editor.editBlock("", (p, block) -> BlockEdits.pushDown(p, block, 1)),
                () -> editor.editBlock("", Interpolation::apply),
                () -> edit.accept(
                        s -> PatternEdits.add(s, position, editor.pattern()).song()),
                () -> edit.accept(s -> PatternEdits.delete(s, pattern).song()),
                () -> edit.accept(s ->
                        s.withPattern(pattern, PatternEdits.resize(s.patterns().get(pattern), 1 + r.nextInt(24)))),
                () -> edit.accept(
                        s -> OrderEdits.insert(s, position, List.of(pattern)).song()),
                () -> edit.accept(
                        s -> OrderEdits.remove(s, editor.positions()::contains).song()),
                () -> edit.accept(s -> OrderEdits.move(s, editor.positions(), 0).song()),
                () -> edit.accept(
                        s -> OrderEdits.cloneAfter(s, editor.positions()).song()),
                () -> editor.selectPositions(
                        PositionRange.between(position, editor.caret().position())),
                () -> editor.setCollapsed(each -> r.nextInt(4) == 0),
                () -> edit.accept(s -> InstrumentEdits.removeUnused(PatternEdits.removeUnused(s))),
                () -> edit.accept(s -> NoteEdits.changeInstrument(
                        s, List.of(EditScope.values()).get(r.nextInt(4)).in(editor), number -> true, 0)),
                () -> edit.accept(s -> OrderEdits.toggleLoop(s, position)),
                () -> editor.editChannels("", ChannelEdits.insert(song, channel), -1, channel),
                () -> editor.editChannels("", ChannelEdits.remove(song, channel).song(), channel, -1),
                () -> editor.editChannels(
                        "", ChannelEdits.move(song, channel, 0).song(), channel, 0),
                () -> edit.accept(s -> ChannelEdits.setEffectColumns(s, position, channel, 1 + r.nextInt(4))),
                () -> edit.accept(s -> s.instruments().isEmpty()
                        ? s
                        : InstrumentEdits.delete(s, editor.instrumentNumber()).song()),
                () -> editor.addInstruments(List.of(Songs.SQUARE.withName("<html>鈴"))),
                () -> macro.accept(m -> MacroEdits.draw(m, r.nextInt(9), 15, r.nextInt(9), 0)),
                () -> macro.accept(m -> MacroEdits.toggleRelease(MacroEdits.toggleLoop(m, r.nextInt(9)), r.nextInt(9))),
                () -> macro.accept(m -> MacroEdits.shorten(m, r.nextInt(4))));
    }

    @Test
    void oneGestureIsOneStep() {
        Editor editor = Grids.editor("");
        Object drag = new Object();
        for (long seed = 2; seed < 9; seed++) {
            long value = seed;
            editor.edit("Seed", value < 8 ? drag : new Object(), song -> song.withSeed(value), editor.caret());
        }
        editor.undo();
        assertThat(editor.song().seed()).isEqualTo(7);
        editor.undo();
        assertThat(editor.song().seed()).isEqualTo(1);
    }

    @Test
    void aJapaneseTitleAndFileNameSaveAndOpen() throws IOException {
        Tools.requireThat(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode('曲'),
                "file names here are not Unicode");
        Editor editor = Grids.editor("C-4");
        editor.edit("", song -> song.withCredits(new Credits("ビロードの朝", "", "")));
        editor.save(folder.resolve("曲.velour"));
        assertThat(SongFile.read(folder.resolve("曲.velour"))).isEqualTo(editor.song());
        assertThat(editor.isUnsaved()).isFalse();
    }

    @Test
    void anotherProgramsChangeToTheFileIsSeen() throws IOException {
        Editor editor = Grids.editor("C-4");
        Path file = folder.resolve("song.velour");
        editor.save(file);
        editor.edit("", song -> song.withSeed(2));
        Files.writeString(file, Files.readString(file) + "\n\n");
        assertThat(editor.isChangedOnDisk())
                .as("the same song, spaced otherwise")
                .isFalse();
        SongFile.write(editor.song().withSeed(3), file);
        assertThat(editor.isChangedOnDisk()).isTrue();
    }

    @Test
    @Tag("device")
    void aFailedSaveLeavesTheSongUnsavedUnderItsOldName() throws IOException {
        Path full = Path.of("/dev/full");
        Tools.requireThat(Files.exists(full), "there is no device that is always full");
        Editor editor = Grids.editor("C-4");
        Path file = folder.resolve("song.velour");
        editor.save(file);
        Song saved = editor.song();
        editor.edit("", song -> song.withSeed(2));
        for (Path target : List.of(full, folder.resolve("gone/song.velour"), folder)) {
            assertThatThrownBy(() -> editor.save(target))
                    .isInstanceOf(FileProblem.class)
                    .hasMessageStartingWith(target.toString());
            assertThat(editor.isUnsaved()).isTrue();
            assertThat(editor.file()).contains(file);
        }
        assertThat(SongFile.read(file)).isEqualTo(saved);
    }
}
