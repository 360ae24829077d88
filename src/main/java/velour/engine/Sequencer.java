package velour.engine;

import velour.song.Mix;
import velour.song.Row;
import velour.song.Song;

/** Plays a song's rows, effects and macros, and nothing else knows them. It allocates nothing as it runs. */
public final class Sequencer implements Ticks {
    /** Loops for as long as it is asked for ticks. */
    public static final long FOREVER = Long.MAX_VALUE;

    private final RowWalker walker;
    private final ChannelPlayer[] channelPlayers = new ChannelPlayer[Song.MAX_CHANNELS];
    private Song song;
    private int tick;
    private int ticksInRow;
    /** The walker is on a row that the channels have yet to get. */
    private boolean rowWaits;

    /** Starts at the first row, to play the order once and then so many passes of the loop. */
    public Sequencer(Song song, long loops) {
        this.song = song;
        this.walker = new RowWalker(song, loops);
        for (int i = 0; i < channelPlayers.length; i++) {
            channelPlayers[i] = new ChannelPlayer();
        }
    }

    /**
     * Starts at a row, with the speed, notes, volumes and effects that the song has there. A row that the song never
     * reaches starts with none.
     */
    public static Sequencer at(Song song, Place place, long loops) {
        Sequencer sequencer = new Sequencer(song, 0);
        if (!sequencer.runTo(place)) {
            sequencer = new Sequencer(song, 0);
            sequencer.walker.startAt(place);
        }
        sequencer.walker.setLoops(loops);
        return sequencer;
    }

    private boolean runTo(Place place) {
        while (walker.nextRow()) {
            rowWaits = true;
            if (position() == place.position() && row() == place.row()) {
                return true;
            }
            do {
                next();
            } while (tick + 1 < ticksInRow);
        }
        return false;
    }

    /** Goes on from where it is with an edited song. */
    public void setSong(Song edited) {
        song = edited;
        if (rowWaits
                && (position() >= edited.order().length()
                        || row() >= edited.patternAt(position()).length())) {
            rowWaits = false;
        }
        walker.setSong(edited);
    }

    /** Changes how many more passes of the loop it plays. */
    public void setLoops(long loops) {
        walker.setLoops(loops);
    }

    /** Repeats the pattern that is playing, and never leaves it. */
    public void loopPattern() {
        walker.setPatternLoops(true);
    }

    @Override
    public boolean next() {
        if (++tick >= ticksInRow) {
            if (!rowWaits && !walker.nextRow()) {
                return false;
            }
            rowWaits = false;
            tick = 0;
            ticksInRow = walker.ticksInRow();
            Row row = walker.cells();
            for (int channel = 0; channel < channels(); channel++) {
                channelPlayers[channel].startRow(row.cell(channel));
            }
        }
        for (int channel = 0; channel < channels(); channel++) {
            channelPlayers[channel].tick(song.instruments());
        }
        return true;
    }

    /** Returns the order position that is playing. */
    public int position() {
        return walker.position();
    }

    /** Returns the row that is playing. */
    public int row() {
        return walker.row();
    }

    /** Returns the tick within the row, from 0. */
    public int tick() {
        return tick;
    }

    /** Returns how many ticks this row has. */
    public int ticksInRow() {
        return ticksInRow;
    }

    int passes() {
        return walker.passes();
    }

    void describe(PlayStateHash state, int channelMask) {
        walker.describe(state);
        for (int channel = 0; channel < channels(); channel++) {
            if ((channelMask >> channel & 1) != 0) {
                channelPlayers[channel].describe(state);
            }
        }
    }

    @Override
    public double tickRate() {
        return walker.tickRate();
    }

    @Override
    public int channels() {
        return song.channels().size();
    }

    @Override
    public Tone tone(int channel) {
        return channelPlayers[channel].tone();
    }

    @Override
    public Mix mix(int channel) {
        return song.channels().get(channel).mix();
    }
}
