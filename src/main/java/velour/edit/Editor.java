package velour.edit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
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
    private final ChannelStates channels = new ChannelStates();
    private UndoHistory history = new UndoHistory();
    private Song song;
    /** The song as its file has it; null when closing would lose it whatever is undone. */
    private @Nullable Song saved;

    private @Nullable Path file;
    private Caret caret = Caret.START;
    /** The corner of the selection opposite the caret. */
    private @Nullable Caret anchor;

    /** The selected order positions, when there are several. */
    private @Nullable PositionRange positions;

    private String typedDigits = "";
    private int instrument;
    private int songsOpened;

    public Editor(Song song) {
        this.song = song;
        this.saved = song;
        channels.renew(song.channels().size());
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

    /** Counts the songs that have replaced the first, so that a view can tell another song from an edit. */
    public int songsOpened() {
        return songsOpened;
    }

    public ChannelStates channels() {
        return channels;
    }

    public void setCollapsed(IntPredicate collapsed) {
        for (int channel = 0; channel < song.channels().size(); channel++) {
            channels.setCollapsed(channel, collapsed.test(channel));
        }
        show(song, caret);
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
        history = new UndoHistory();
        file = from;
        saved = unsaved ? null : opened;
        anchor = null;
        positions = null;
        instrument = 0;
        songsOpened++;
        channels.renew(opened.channels().size());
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
            history.record(step(name), gesture);
        }
        if (edited.channels().size() != song.channels().size()) {
            channels.renew(edited.channels().size());
        }
        anchor = after.equals(caret) ? anchor : null;
        positions = edited.order().length() == song.order().length() ? positions : null;
        show(edited, after);
    }

    /** Takes a song in which a channel has gone from one place to another; -1 stands for outside the song. */
    public void editChannels(String name, Song edited, int from, int to) {
        history.record(step(name), null);
        channels.move(from, to);
        anchor = null;
        show(edited, caret.atColumn(to < 0 ? from : to, 0));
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
        history.undo(this::step).ifPresent(this::restore);
    }

    public void redo() {
        history.redo(this::step).ifPresent(this::restore);
    }

    /** Moves the caret and drops the selection. */
    public void moveTo(Caret target) {
        anchor = null;
        show(song, target);
    }

    /** Moves the caret to the row that is playing. The selected positions stay selected. */
    public void follow(int position, int row) {
        caret = caret.atPosition(position).atRow(row);
        show(song, caret);
    }

    /** Selects order positions, and brings the caret to the nearest of them. */
    public void selectPositions(PositionRange range) {
        positions = range.size() > 1 ? range : null;
        show(song, caret.atPosition(Math.max(range.first(), Math.min(range.last(), caret.position()))));
    }

    /** Returns the selected order positions, or else the caret's. */
    public PositionRange positions() {
        return positions == null ? PositionRange.of(caret.position()) : positions;
    }

    /** Returns the digits of an effect that is being typed and is not in the song; any other change drops them. */
    public String typedDigits() {
        return typedDigits;
    }

    void showDraft(String digits, Caret after) {
        anchor = null;
        caret = after;
        typedDigits = digits;
        changed();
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
        return Optional.ofNullable(anchor).map(corner -> channels.widen(Block.between(song, corner, caret)));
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

    private UndoHistory.Step step(String name) {
        return new UndoHistory.Step(name, song, channels.ids(), caret);
    }

    private void restore(UndoHistory.Step step) {
        channels.setIds(step.channelIds());
        positions = step.song().order().equals(song.order()) ? positions : null;
        anchor = step.caret().equals(caret) ? anchor : null;
        show(step.song(), step.caret());
    }

    private void show(Song shown, Caret at) {
        song = shown;
        boolean leaves = positions != null && at.position() != caret.position() && !positions.contains(at.position());
        positions = leaves ? null : positions;
        typedDigits = "";
        caret = channels.confine(at.within(song));
        anchor = anchor == null || anchor.position() != caret.position() ? null : channels.confine(anchor.within(song));
        instrument = Math.max(0, Math.min(song.instruments().size() - 1, instrument));
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
