package velour.engine;

import java.util.List;
import velour.random.RandomKind;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.Timing;

/**
 * Walks a song row by row. It obeys the flow effects: jump, break, end, speed and tempo.
 *
 * <p>A pass ends at a backward jump or at the end of the order. The next one takes up the speed and tempo that its
 * first row had before, so every pass of a loop is as long as the first.
 */
final class RowWalker {
    /** Speed or tempo that no effect has set: the song's own. */
    private static final int UNSET = 0;

    private static final int NONE = -1;
    private static final int VISITED = 1 << 24;

    /** Speed, tempo and step of the swing on the latest arrival at each row, packed a byte each. */
    private final int[] arrivals = new int[Order.MAX_LENGTH * Pattern.MAX_ROWS];

    private long arrivalsHash;
    private Song song;
    private long loopsLeft;
    private boolean patternLoops;
    private boolean started;
    private boolean ended;
    private int passes;
    private int position;
    private int row;
    private int speed = UNSET;
    private int tempo = UNSET;
    private int swingStep;
    /** What this row's effects ask of the next one. */
    private int jump = NONE;

    private int breakRow = NONE;
    private boolean stop;

    RowWalker(Song song, long loops) {
        this.song = song;
        this.loopsLeft = loops;
    }

    /** Follows an edited song from the next row on. */
    void setSong(Song edited) {
        song = edited;
    }

    /** Makes a row the first one played, or the nearest that the song has by then. */
    void startAt(Place place) {
        position = place.position();
        row = place.row();
    }

    void setLoops(long loops) {
        loopsLeft = loops;
    }

    /** Stays at this position: its pattern starts again wherever it would be left. */
    void setPatternLoops(boolean loops) {
        patternLoops = loops;
    }

    /** Moves to the next row; returns false once the song is over. */
    boolean nextRow() {
        ended = ended || (started && !leaveRow());
        if (ended) {
            return false;
        }
        if (!started) {
            started = true;
            position = Math.min(position, song.order().length() - 1);
            row = Math.min(row, song.patternAt(position).length() - 1);
        }
        int arrival = VISITED | speed << 16 | tempo << 8 | swingStep;
        arrivalsHash ^= hash(arrivals[index()]) ^ hash(arrival);
        arrivals[index()] = arrival;
        jump = NONE;
        breakRow = NONE;
        stop = false;
        List<Cell> cells = cells().cells();
        for (int channel = 0; channel < cells.size(); channel++) {
            List<Effect> effects = cells.get(channel).effects();
            for (int i = 0; i < effects.size(); i++) {
                obey(effects.get(i));
            }
        }
        return true;
    }

    Row cells() {
        return song.patternAt(position).rows().get(row);
    }

    int position() {
        return position;
    }

    int row() {
        return row;
    }

    /** Numbers the current row among all rows that a song can have. After the end, it is the loop's first row. */
    int index() {
        return position * Pattern.MAX_ROWS + row;
    }

    /** Counts the passes that have ended at a loop, taken or not. */
    int passes() {
        return passes;
    }

    int ticksInRow() {
        List<Integer> swing = song.timing().speed();
        return speed == UNSET ? swing.get(swingStep % swing.size()) : speed;
    }

    double tickRate() {
        return tempo == UNSET ? song.timing().tickRate() : Math.max(Timing.MIN_TICK_RATE, tempo * Timing.TICKS_PER_BPM);
    }

    /** Adds all that the rows to come and their timing depend on. */
    void describe(PlayStateHash state) {
        state.add(index()).add(speed).add(tempo).add(swingStep).add(arrivalsHash);
    }

    private long hash(int arrival) {
        return arrival == 0 ? 0 : RandomKind.scramble(arrival, index());
    }

    private void obey(Effect effect) {
        EffectType type = effect.type();
        if (type == EffectType.JUMP) {
            jump = effect.value();
        } else if (type == EffectType.BREAK) {
            breakRow = effect.value();
        } else if (type == EffectType.END) {
            stop = true;
        } else if (type == EffectType.SPEED && effect.value() != 0) {
            speed = effect.value();
        } else if (type == EffectType.TEMPO && effect.value() != 0) {
            tempo = effect.value();
        }
    }

    private boolean leaveRow() {
        Order order = song.order();
        position = Math.min(position, order.length() - 1); // an edit may have shortened it
        swingStep = (swingStep + 1) % song.timing().speed().size();
        if (!stop
                && jump == NONE
                && breakRow == NONE
                && row + 1 < song.patternAt(position).length()) {
            row++;
            return true;
        }
        if (patternLoops) {
            row = 0;
            recallTiming();
            return true;
        }
        int target = jump == NONE ? position + 1 : jump;
        boolean pastEnd = target >= order.length();
        if (stop || (pastEnd && order.loop() == Order.NO_LOOP)) {
            return false;
        }
        int left = index();
        position = pastEnd ? order.loop() : target;
        row = breakRow == NONE || breakRow >= song.patternAt(position).length() ? 0 : breakRow;
        if (!pastEnd && index() > left) {
            return true;
        }
        passes++;
        recallTiming();
        return loopsLeft-- > 0;
    }

    private void recallTiming() {
        int arrival = arrivals[index()];
        if (arrival != 0) {
            speed = arrival >> 16 & 255;
            tempo = arrival >> 8 & 255;
            swingStep = arrival & 255;
        }
    }
}
