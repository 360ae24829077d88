package velour.audio;

import java.util.function.IntConsumer;
import velour.engine.Sequencer;
import velour.engine.Ticks;
import velour.engine.Tone;
import velour.song.Mix;

/** One run of the song, from a press of play until it stops. */
final class SongRun implements Ticks {
    final Sequencer sequencer;
    /** Tells this run's positions from those of an earlier one that are still queued. */
    final int number;

    private final boolean oneRow;
    private long rowsStarted;
    private IntConsumer rowListener = row -> {};

    SongRun(Sequencer sequencer, int number, boolean oneRow) {
        this.sequencer = sequencer;
        this.number = number;
        this.oneRow = oneRow;
    }

    @Override
    public boolean next() {
        if (!sequencer.next()) {
            return false;
        }
        if (sequencer.tick() == 0) {
            rowsStarted++;
            rowListener.accept(sequencer.row());
        }
        return !oneRow || rowsStarted <= 1;
    }

    /** Tells a listener the number of each row as it begins. */
    void onRow(IntConsumer listener) {
        rowListener = listener;
    }

    /** Tells whether it moves the play position; a single row does not. */
    boolean isFollowed() {
        return !oneRow;
    }

    @Override
    public double tickRate() {
        return sequencer.tickRate();
    }

    @Override
    public int channels() {
        return sequencer.channels();
    }

    @Override
    public Tone tone(int channel) {
        return sequencer.tone(channel);
    }

    @Override
    public Mix mix(int channel) {
        return sequencer.mix(channel);
    }
}
