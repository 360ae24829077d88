package velour.edit;

import velour.song.Song;

/** How much of the song a search, a transposition or a change of instrument covers. */
public enum Scope {
    SELECTION("The selection"),
    CHANNEL("This channel, in every pattern"),
    PATTERN("This pattern"),
    SONG("The whole song");

    private final String title;

    Scope(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the cells that it covers, as the editor stands. With no selection, that is the cell at the caret. */
    public Region in(Editor editor) {
        Song song = editor.song();
        Block all = Region.all(song).block();
        int pattern = song.order().at(editor.caret().position());
        return switch (this) {
            case SELECTION -> new Region(pattern, editor.block().wholeCells());
            case CHANNEL ->
                new Region(Region.EVERY_PATTERN, Block.ofCell(editor.caret()).withRows(0, all.bottom()));
            case PATTERN -> new Region(pattern, all);
            case SONG -> Region.all(song);
        };
    }
}
