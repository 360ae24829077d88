package velour.zx.effect;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import velour.zx.effect.BlockFitter.BlockShape;
import velour.zx.effect.BlockFitter.FittedBlock;

/** Cuts an effect into the blocks that take the fewest bytes: for each size, it goes on from those that get furthest. */
final class BlockSearch {
    private static final int MOST_FRAMES = 255;

    /** How many ways of each size are followed. */
    private static final int WAYS = 3;

    /** An effect of more ticks than this follows only one way: its search would otherwise take many seconds. */
    private static final int LONG_EFFECT = 2000;

    /** A way is dropped if another got further with this many bytes fewer. */
    private static final int HOPELESS = 5;

    /** Besides the longest block of a kind, so many shorter ones are tried, which may change fewer bytes. */
    private static final int SHORTER = 4;

    private final List<TickTarget> ticks;
    private final BlockFitter fitter;

    /** For each tick, how many from it on have its loop and its length, and so can share a block. */
    private final int[] alike;

    /** By their total bytes. */
    private final TreeMap<Integer, List<FittedBlock>> open = new TreeMap<>();

    BlockSearch(List<TickTarget> ticks, BlockFitter fitter) {
        this.ticks = ticks;
        this.fitter = fitter;
        alike = new int[ticks.size()];
        for (int at = alike.length - 1; at >= 0; at--) {
            boolean same = at + 1 < alike.length
                    && ticks.get(at).loop().equals(ticks.get(at + 1).loop())
                    && ticks.get(at).tStates() == ticks.get(at + 1).tStates();
            alike[at] = same ? alike[at + 1] + 1 : 1;
        }
    }

    /** Returns the blocks and the 0 that ends them. A block of one tick always fits, so there is always a way. */
    byte[] search() {
        TreeMap<Integer, Integer> furthest = new TreeMap<>();
        furthest.put(Integer.MIN_VALUE, 0);
        keep(FittedBlock.none());
        while (true) {
            int total = open.firstKey();
            List<FittedBlock> ways = open.pollFirstEntry().getValue();
            if (ways.get(0).end() == ticks.size()) {
                return join(ways.get(0));
            }
            int toBeat = furthest.floorEntry(total - HOPELESS).getValue();
            furthest.put(total, Math.max(ways.get(0).end(), furthest.lastEntry().getValue()));
            ways.stream().filter(way -> way.end() >= toBeat).forEach(this::goOn);
        }
    }

    private void keep(FittedBlock block) {
        List<FittedBlock> ways = open.computeIfAbsent(block.total(), unused -> new ArrayList<>());
        ways.add(block);
        ways.sort(Comparator.comparingInt(way -> -way.end()));
        if (ways.size() > (ticks.size() > LONG_EFFECT ? 1 : WAYS)) {
            ways.remove(ways.size() - 1);
        }
    }

    private void goOn(FittedBlock last) {
        int room = alike[last.end()];
        int steady = tryLongest(last, 1, room, count -> new BlockShape(1, count));
        Set<Integer> frameLengths = new TreeSet<>(List.of(1, 2, 3, 4, Math.max(1, steady), samePitch(last.end())));
        for (int each : frameLengths) {
            tryLongest(last, 2, Math.min(MOST_FRAMES, room / each), count -> new BlockShape(count, each));
        }
    }

    /** Returns for how many ticks the first voice keeps its pitch. A slide may move in steps of that length. */
    private int samePitch(int from) {
        double hz = ticks.get(from).voices().get(0).hz().value();
        int count = 1;
        while (count < alike[from]
                && ticks.get(from + count).voices().get(0).hz().value() == hz) {
            count++;
        }
        return count;
    }

    /** Keeps the longest blocks of a kind that fit, and returns the greatest count in a range that gives one. */
    private int tryLongest(FittedBlock last, int least, int most, IntFunction<BlockShape> shape) {
        int fits = least - 1;
        int fails = most + 1;
        while (fails - fits > 1) {
            // Doubles the count until it fails, and then halves the range.
            int count = Math.min(Math.max(least, 2 * fits), (fits + fails) / 2);
            if (fitter.fit(last, shape.apply(count)).isPresent()) {
                fits = count;
            } else {
                fails = count;
            }
        }
        for (int count = fits; count >= Math.max(least, fits - SHORTER); count--) {
            fitter.fit(last, shape.apply(count)).ifPresent(this::keep);
        }
        return fits;
    }

    private static byte[] join(FittedBlock last) {
        Deque<byte[]> blocks = new ArrayDeque<>();
        for (FittedBlock block = last; block != null; block = block.before()) {
            blocks.addFirst(block.bytes());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        blocks.forEach(out::writeBytes);
        out.write(0);
        return out.toByteArray();
    }
}
