package velour.io.importer.beepfx;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import velour.song.Macro;
import velour.song.Notes;
import velour.song.Timing;

/** Lays a block's frames over a song's ticks. Its frames count as equally long, which those of noise nearly are. */
final class BlockTiming {
    /** How far a block's length may be off, as a share of it. */
    private static final double LENGTH_ERROR = 0.025;

    private static final double PITCH_ERROR = Notes.ratio(0.15);
    private static final int DUTY_ERROR = 4;
    /** Frames of one block to compare with the ticks; more would only take time. */
    private static final int FRAMES_CHECKED = 256;

    private static final int MOST_TICKS_TRIED = 32;

    private final BeepFxBlock block;
    private final double seconds;
    private final boolean slides;

    BlockTiming(BeepFxBlock block) {
        this.block = block;
        seconds = block.seconds();
        slides = block.frames() > 1 && (block.pitchSlide() != 0 || block.dutySlide() != 0);
    }

    /** Returns the lowest tick rate that plays every block accurately, if any does. Fewer ticks compile smaller. */
    static OptionalDouble lowestRate(List<BlockTiming> blocks) {
        double seconds = blocks.stream().mapToDouble(BlockTiming::seconds).sum();
        DoubleStream ofTheWhole = IntStream.rangeClosed(1, Macro.MAX_LENGTH).mapToDouble(ticks -> ticks / seconds);
        DoubleStream limits = DoubleStream.of(Timing.MIN_TICK_RATE, Timing.MAX_TICK_RATE);
        return DoubleStream.concat(
                        DoubleStream.concat(limits, ofTheWhole),
                        blocks.stream().flatMapToDouble(BlockTiming::naturalRates))
                .filter(rate -> rate >= Timing.MIN_TICK_RATE && rate <= Timing.MAX_TICK_RATE)
                .sorted()
                .distinct()
                .filter(rate -> blocks.stream().allMatch(block -> block.hasItsLength(rate)))
                .filter(rate -> blocks.stream().allMatch(block -> block.hasItsSlides(rate)))
                .findFirst();
    }

    BeepFxBlock block() {
        return block;
    }

    double seconds() {
        return seconds;
    }

    /** Returns the block's ticks at a rate: the same number for each frame of a slide, if that is near enough. */
    int ticks(double rate) {
        int even = block.frames() * (int) Math.round(seconds * rate / block.frames());
        return slides && isNear(even, rate) ? even : (int) Math.round(seconds * rate);
    }

    /** Returns the frame that plays in the middle of a tick. */
    int frameAt(int tick, int ticks) {
        return (int) ((tick + 0.5) * block.frames() / ticks);
    }

    /** Returns rates at which a step of the block is whole ticks, or a tick is whole steps. */
    private DoubleStream naturalRates() {
        double steps = (slides ? block.frames() : 1) / seconds;
        int mostStepsATick = slides && steps > Timing.MAX_TICK_RATE ? MOST_TICKS_TRIED : 1;
        return DoubleStream.concat(
                IntStream.rangeClosed(1, MOST_TICKS_TRIED).mapToDouble(ticks -> steps * ticks),
                IntStream.rangeClosed(1, mostStepsATick).mapToDouble(count -> steps / count));
    }

    private boolean hasItsLength(double rate) {
        return isNear(ticks(rate), rate);
    }

    private boolean isNear(int ticks, double rate) {
        return Math.abs(ticks / (seconds * rate) - 1) <= LENGTH_ERROR;
    }

    /** Tells whether the ticks at the start and the end of each frame sound as that frame does. */
    private boolean hasItsSlides(double rate) {
        int ticks = ticks(rate);
        int stride = 1 + block.frames() / FRAMES_CHECKED;
        for (int frame = 0; slides && frame < block.frames(); frame += stride) {
            for (double within : new double[] {0.1, 0.9}) {
                int played = frameAt((int) ((frame + within) * ticks / block.frames()), ticks);
                double low = Math.min(block.hertz(frame), block.hertz(played));
                double high = Math.max(block.hertz(frame), block.hertz(played));
                if (high > low * PITCH_ERROR || Math.abs(block.dutyAt(frame) - block.dutyAt(played)) > DUTY_ERROR) {
                    return false;
                }
            }
        }
        return true;
    }
}
