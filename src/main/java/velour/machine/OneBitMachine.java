package velour.machine;

import java.util.function.Consumer;
import velour.song.Song;

/**
 * One model of a machine with a 1-bit speaker. It is immutable, and any thread may call it. What it cannot do, it refuses
 * with an {@link IllegalArgumentException} worded for users.
 */
public interface OneBitMachine {
    /** Returns what users type after {@code --machine}, such as {@code zx48}. It never changes once it is released. */
    String id();

    /** Returns its name in the editor's lists, such as "ZX 48K". */
    String title();

    /** Returns what messages call it and its sister models, such as "Spectrum". */
    String family();

    /** Compiles some channels of a song: channel {@code n}, from 0, is bit {@code n}. It may take seconds. */
    CompiledSong compile(Song song, int channelMask);

    /** Makes a file that the machine runs, and tells {@code warnings} whatever will not be as the request asks. */
    ProgramFile program(ProgramRequest request, Consumer<String> warnings);
}
