package velour.song;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A whole song. An edit returns a new one that shares whatever did not change.
 *
 * @param credits title, author and comment
 * @param timing bit rate, tick rate and speed
 * @param seed seeds every random stream
 * @param channels 1 to 16, mixed from left to right
 * @param instruments up to 256; a cell may name one that is not there, and is then silent
 * @param patterns 1 to 256
 * @param order the sequence of patterns and its loop
 */
public record Song(
        Credits credits,
        Timing timing,
        long seed,
        List<Channel> channels,
        List<Instrument> instruments,
        List<Pattern> patterns,
        Order order) {
    /** The lowest bit rate. */
    public static final int MIN_BIT_RATE = 8000;
    /** The highest bit rate. */
    public static final int MAX_BIT_RATE = 4_000_000;
    /** The most channels. */
    public static final int MAX_CHANNELS = 16;
    /** The most instruments. */
    public static final int MAX_INSTRUMENTS = 256;
    /** The most patterns. */
    public static final int MAX_PATTERNS = 256;

    public Song {
        TextFormat.checkRange("the number of channels", channels.size(), 1, MAX_CHANNELS);
        TextFormat.checkRange("the number of instruments", instruments.size(), 0, MAX_INSTRUMENTS);
        TextFormat.checkRange("the number of patterns", patterns.size(), 1, MAX_PATTERNS);
        for (int number : order.patterns()) {
            TextFormat.checkRange("a pattern number in the order", number, 0, patterns.size() - 1);
        }
        TextFormat.checkRange("the number of cells in a row", widestRow(patterns), 0, channels.size());
        channels = List.copyOf(channels);
        instruments = List.copyOf(instruments);
        patterns = List.copyOf(patterns);
    }

    /** Returns a song that plays these patterns once, in turn, with default timing and the channels they need. */
    public static Song of(List<Instrument> instruments, List<Pattern> patterns) {
        List<Channel> channels = Collections.nCopies(Math.max(1, widestRow(patterns)), Channel.named(""));
        Order order = new Order(IntStream.range(0, patterns.size()).boxed().toList(), Order.NO_LOOP);
        return new Song(Credits.NONE, Timing.DEFAULT, 1, channels, instruments, patterns, order);
    }

    private static int widestRow(List<Pattern> patterns) {
        int widest = 0;
        for (Pattern pattern : patterns) {
            for (Row row : pattern.rows()) {
                widest = Math.max(widest, row.cells().size());
            }
        }
        return widest;
    }

    /** Returns the pattern that plays at an order position. */
    public Pattern patternAt(int position) {
        return patterns.get(order.at(position));
    }

    /** Returns the song with each cell that is not empty changed, in every pattern. Unchanged parts are shared. */
    public Song mapCells(UnaryOperator<Cell> change) {
        UnaryOperator<Row> changeRow = row -> {
            Row changed = new Row(row.cells().stream()
                    .map(cell -> cell.isEmpty() ? cell : change.apply(cell))
                    .toList());
            return changed.equals(row) ? row : changed;
        };
        return withPatterns(patterns.stream()
                .map(pattern -> {
                    Pattern changed = pattern.withRows(
                            pattern.rows().stream().map(changeRow).toList());
                    return changed.equals(pattern) ? pattern : changed;
                })
                .toList());
    }

    public Song withCredits(Credits credits) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withTiming(Timing timing) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withSeed(long seed) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withChannels(List<Channel> channels) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withChannel(int index, Channel channel) {
        return withChannels(Lists.set(channels, index, channel));
    }

    public Song withInstruments(List<Instrument> instruments) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withInstrument(int number, Instrument instrument) {
        return withInstruments(Lists.set(instruments, number, instrument));
    }

    public Song withPatterns(List<Pattern> patterns) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }

    public Song withPattern(int number, Pattern pattern) {
        return withPatterns(Lists.set(patterns, number, pattern));
    }

    public Song withOrder(Order order) {
        return new Song(credits, timing, seed, channels, instruments, patterns, order);
    }
}
