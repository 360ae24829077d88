package velour.machine;

import java.util.List;
import velour.signal.BitStream;

/** A song as one machine plays it. */
public interface CompiledSong {
    /** Returns what the machine's speaker does in one pass and so many more of the loop, with a mask's channels heard. */
    BitStream stream(int loops, int channelMask);

    /** Returns what plays the song in the editor, where it may be edited as it plays. */
    Synthesizers synthesizers();

    /** Returns what the machine will not play as it is written. */
    List<String> warnings();

    /** Tells whether it fits in the machine's memory. One that does not can still be heard. */
    boolean fits();

    /** Returns its speed and size in a few words, for the status bar. */
    String summary();
}
