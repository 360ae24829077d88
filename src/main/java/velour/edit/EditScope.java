package velour.edit;

import velour.song.Song;

/** How much of the song a search, a transposition or a change of instrument covers. */
public enum EditScope {
    SELECTION("The selection"),
    CHANNEL("This channel, in every pattern"),
    PATTERN("This pattern, or all the selected ones"),
    SONG("The whole song");

    private final String title;

    EditScope(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the cells that it covers, as the editor stands. With no selection, that is the cell at the caret. */
    public PatternRegion in(Editor editor) {
        Song song = editor.song();
        PatternRegion all = PatternRegion.all(song);
        return switch (this) {
            case SELECTION ->
                new PatternRegion(
                        PatternRegion.of(song, editor.caret()).patterns(),
                        editor.block().wholeCells());
            case CHANNEL ->
                new PatternRegion(
                        all.patterns(),
                        Block.ofCell(editor.caret()).withRows(0, all.block().bottom()));
            case PATTERN -> new PatternRegion(editor.positions().patterns(song)::contains, all.block());
            case SONG -> all;
        };
    }
}
