package velour.engine;

import velour.signal.BitBlock;

/** Turns tones into each channel's bits: the desktop's voices, or a model of another machine's. */
public interface Synthesizer {
    /** Returns the bits a second. */
    int bitRate();

    /**
     * Tells whether its bits are levels that a speaker holds; see {@link velour.signal.BitSource#held}. A {@link Renderer}
     * passes the answer on. None of Velour's own synthesizers says yes, and the editor's live playback does not ask.
     */
    default boolean held() {
        return false;
    }

    /** Takes the tones of the tick that begins, and returns its length in bits. */
    int startTick(Ticks ticks);

    /**
     * Writes a channel's next bits, all within the tick, into a range that holds zeros. A channel that is not asked
     * for does not change the others.
     *
     * @return where the channel's note stops sounding: {@code from} if it is silent, {@code to} if it goes on
     */
    int render(int channel, BitBlock out, int from, int to);
}
