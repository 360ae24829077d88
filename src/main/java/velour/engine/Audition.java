package velour.engine;

import java.util.List;
import velour.song.Cell;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Song;

/**
 * One note played by hand: it sounds while its key is down, and then through the tail of its volume macro.
 *
 * @hidden
 */
public final class Audition implements Ticks {
    private static final Cell RELEASE = Cell.EMPTY.withNote(Notes.RELEASE);
    private static final int HELD = -1;

    private final ChannelPlayer channelPlayer = new ChannelPlayer();
    private final int instrument;
    private Song song;
    private int ticksLeft = HELD;

    /** Presses a key, with a volume from 0 to 15. */
    public Audition(Song song, int instrument, int note, int volume) {
        this.song = song;
        this.instrument = instrument;
        channelPlayer.startRow(new Cell(note, instrument, volume, List.of()));
    }

    /** Goes on with an edited song. */
    public void setSong(Song edited) {
        song = edited;
    }

    /** Lets the key go. */
    public void release() {
        if (ticksLeft != HELD) {
            return;
        }
        channelPlayer.startRow(RELEASE);
        ticksLeft = 0;
        if (instrument < song.instruments().size()) {
            Macro volume = song.instruments().get(instrument).macro(MacroType.VOLUME);
            ticksLeft = volume.release() == Macro.NO_MARK ? 0 : volume.values().size() - volume.release();
        }
    }

    @Override
    public boolean next() {
        if (ticksLeft == 0) {
            return false;
        }
        if (ticksLeft != HELD) {
            ticksLeft--;
        }
        channelPlayer.tick(song.instruments());
        return true;
    }

    @Override
    public double tickRate() {
        return song.timing().tickRate();
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public Tone tone(int channel) {
        return channelPlayer.tone();
    }

    @Override
    public Mix mix(int channel) {
        return Mix.XOR;
    }
}
