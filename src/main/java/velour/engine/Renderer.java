package velour.engine;

import org.jspecify.annotations.Nullable;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.song.Mix;

/** Mixes the channels of a run of ticks into one stream. Playback, audition and export all go through it. */
public final class Renderer implements BitSource {
    /** The channel mask that leaves none out. Channel {@code n}, from 0, is bit {@code n} of a mask. */
    public static final int ALL_CHANNELS = -1;

    /** Sees each channel's bits on their way into the mix, for scopes and meters. */
    public interface Tap {
        /** Called for each channel that is rendered, with the mix so far; it changes neither block. */
        void see(int channel, Mix mix, BitBlock bits, BitBlock before, int from, int to);
    }

    private final Ticks ticks;
    private final Synthesizer synthesizer;
    private BitBlock scratch = new BitBlock(0);
    private int channelMask = ALL_CHANNELS;
    private int mutedChannels;
    private @Nullable Tap tap;
    private int bitsLeftInTick;

    /** Starts at the next tick. */
    public Renderer(Ticks ticks, Synthesizer synthesizer) {
        this.ticks = ticks;
        this.synthesizer = synthesizer;
    }

    /**
     * Picks the channels that are rendered. The others cost nothing, but their voices stand still; to silence a channel
     * and bring it back, use {@link #setMutedChannels}.
     */
    public void setChannelMask(int mask) {
        channelMask = mask;
    }

    /** Silences the channels of a mask. They run on unheard, so each comes back just as if it had never been muted. */
    public void setMutedChannels(int mask) {
        mutedChannels = mask;
    }

    /** Shows each channel's bits to a tap from now on. */
    public void setTap(@Nullable Tap tap) {
        this.tap = tap;
    }

    @Override
    public int bitRate() {
        return synthesizer.bitRate();
    }

    @Override
    public boolean held() {
        return synthesizer.held();
    }

    @Override
    public int read(BitBlock block, int count) {
        if (scratch.capacity() < count) {
            scratch = new BitBlock(block.capacity());
        }
        block.clear(0, count);
        int at = 0;
        while (at < count) {
            if (bitsLeftInTick == 0) {
                if (!ticks.next()) {
                    break;
                }
                bitsLeftInTick = synthesizer.startTick(ticks);
            }
            int run = Math.min(bitsLeftInTick, count - at);
            for (int channel = 0; channel < ticks.channels(); channel++) {
                if ((channelMask >> channel & 1) != 0) {
                    mix(channel, block, at, at + run);
                }
            }
            bitsLeftInTick -= run;
            at += run;
        }
        return at;
    }

    private void mix(int channel, BitBlock block, int from, int to) {
        boolean muted = (mutedChannels >> channel & 1) != 0;
        Mix mix = ticks.mix(channel);
        if (mix == Mix.XOR && !muted && tap == null && synthesizer instanceof Studio) {
            // The studio's voices XOR their bits into a block, so they can go straight into the mix.
            synthesizer.render(channel, block, from, to);
            return;
        }
        // The scratch block holds zeros between calls.
        int end = synthesizer.render(channel, scratch, from, to);
        if (muted) {
            scratch.clear(from, end);
            return;
        }
        if (tap != null) {
            tap.see(channel, mix, scratch, block, from, to);
        }
        switch (mix) {
            case XOR -> block.xor(scratch, from, end);
            case OR -> block.or(scratch, from, end);
            case REPLACE -> block.copy(scratch, from, from, end - from);
        }
        scratch.clear(from, end);
    }
}
