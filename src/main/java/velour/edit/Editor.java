package velour.edit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import velour.io.FileProblem;
import velour.io.SongFile;
import velour.song.Instrument;
import velour.song.Pattern;
import velour.song.Song;

/** A song being edited: its file, history, caret and selection. Every change goes through here, on one thread. */
public final class Editor {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private History history = new History();
    private Song song;
    /** The song as its file has it; null when closing would lose it whatever is undone. */
    private @Nullable Song saved;

    private @Nullable Path file;
    private Caret caret = Caret.START;
    /** The corner of the selection opposite the caret. */
    private @Nullable Caret anchor;

    private int instrument;

    public Editor(Song song) {
        this.song = song;
        this.saved = song;
    }

    /** Calls a listener after every change. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void stopListening(Runnable listener) {
        listeners.remove(listener);
    }

    public Song song() {
        return song;
    }

    public Caret caret() {
        return caret;
    }

    /** Returns the pattern at the caret. */
    public Pattern pattern() {
        return song.patternAt(caret.position());
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isUnsaved() {
        return !song.equals(saved);
    }

    /** Tells whether another program has put a different song in the file since it was opened or saved. */
    public boolean isChangedOnDisk() {
        try {
            return file != null
                    && saved != null
                    && !Arrays.equals(SongFile.toBytes(SongFile.read(file)), SongFile.toBytes(saved));
        } catch (FileProblem e) {
            return false; // no song is there to lose
        }
    }

    /** Replaces the song and forgets its history. An unsaved one is imported or recovered. */
    public void open(Song opened, @Nullable Path from, boolean unsaved) {
        history = new History();
        file = from;
        saved = unsaved ? null : opened;
        anchor = null;
        instrument = 0;
        show(opened, Caret.START);
    }

    /** Saves the song. If that fails it still counts as unsaved, under its old name. */
    public void save(Path target) throws FileProblem {
        SongFile.write(song, target);
        history.endGesture();
        file = target;
        saved = song;
        changed();
    }

    /** Makes an edit, which {@code name} stands for in the undo menu. */
    public void edit(String name, UnaryOperator<Song> change) {
        edit(name, null, change, caret);
    }

    /** Makes an edit and moves the caret. Edits in a row with the same gesture undo as one. */
    public void edit(String name, @Nullable Object gesture, UnaryOperator<Song> change, Caret after) {
        Song edited = change.apply(song);
        if (edited.equals(song)) {
            edited = song;
        } else {
            history.record(new History.Step(name, song, caret), gesture);
        }
        anchor = after.equals(caret) ? anchor : null;
        show(edited, after);
    }

    /** Edits the selection, or the cell at the caret. */
    public void editBlock(String name, BiFunction<Pattern, Block, Pattern> change) {
        edit(name, s -> s.withPattern(s.order().at(caret.position()), change.apply(pattern(), block())));
    }

    /** Edits the selection, or only the field at the caret. */
    public void editFields(String name, BiFunction<Pattern, Block, Pattern> change) {
        Block fields = selection().orElseGet(() -> Block.between(song, caret, caret));
        editBlock(name, (pattern, cell) -> change.apply(pattern, fields));
    }

    /** Edits the current instrument, if the song has any. */
    public void editInstrument(String name, @Nullable Object gesture, UnaryOperator<Instrument> change) {
        instrument().ifPresent(old -> edit(name, gesture, s -> s.withInstrument(instrument, change.apply(old)), caret));
    }

    public Optional<String> undoName() {
        return history.undoName();
    }

    public Optional<String> redoName() {
        return history.redoName();
    }

    public void undo() {
        history.undo(song, caret).ifPresent(this::restore);
    }

    public void redo() {
        history.redo(song, caret).ifPresent(this::restore);
    }

    /** Moves the caret and drops the selection. */
    public void moveTo(Caret target) {
        anchor = null;
        show(song, target);
    }

    /** Moves the caret within its pattern, selecting from where the selection began. */
    public void selectTo(Caret target) {
        anchor = anchor == null ? caret : anchor;
        show(song, target.atPosition(caret.position()));
    }

    /** Selects the caret's channel, or when that is selected, the whole pattern. */
    public void selectAll() {
        int bottom = pattern().length() - 1;
        boolean all = block().equals(Block.ofCell(caret).withRows(0, bottom));
        anchor = caret.atRow(bottom).atColumn(all ? song.channels().size() - 1 : caret.channel(), Integer.MAX_VALUE);
        show(song, caret.atRow(0).atColumn(all ? 0 : caret.channel(), 0));
    }

    public Optional<Block> selection() {
        return Optional.ofNullable(anchor).map(corner -> Block.between(song, corner, caret));
    }

    /** Returns the selection, or else the cell at the caret. */
    public Block block() {
        return selection().orElseGet(() -> Block.ofCell(caret));
    }

    public int instrumentNumber() {
        return instrument;
    }

    /** Returns the instrument that notes are played and typed with; a song may have none. */
    public Optional<Instrument> instrument() {
        return song.instruments().isEmpty()
                ? Optional.empty()
                : Optional.of(song.instruments().get(instrument));
    }

    public void chooseInstrument(int number) {
        history.endGesture();
        instrument = number;
        show(song, caret);
    }

    /** Adds instruments and chooses the last of them. */
    public void addInstruments(List<Instrument> instruments) {
        edit("Add instrument", s -> InstrumentEdits.add(s, instruments));
        chooseInstrument(song.instruments().size() - 1);
    }

    private void restore(History.Step step) {
        anchor = step.caret().equals(caret) ? anchor : null;
        show(step.song(), step.caret());
    }

    private void show(Song shown, Caret at) {
        song = shown;
        caret = at.within(song);
        anchor = anchor == null || anchor.position() != caret.position() ? null : anchor.within(song);
        instrument = Math.max(0, Math.min(song.instruments().size() - 1, instrument));
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
