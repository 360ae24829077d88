package velour.io.importer.module;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import velour.io.importer.common.ImportLosses;
import velour.song.TextFormat;

/**
 * A module as its file has it, in FastTracker 2's terms.
 *
 * @param title its name
 * @param tracker whose rules it plays by
 * @param channels how many it has
 * @param order pattern numbers; one past the last pattern stands for an empty one
 * @param restart the position to return to at the end
 * @param speed ticks a row at the start
 * @param tempo BPM at the start
 * @param patterns each a list of rows, each with a cell for every channel
 * @param instruments cells count them from 1
 * @param losses what the reader repaired or passed over
 * @hidden
 */
public record TrackerModule(
        String title,
        Tracker tracker,
        int channels,
        List<Integer> order,
        int restart,
        int speed,
        int tempo,
        List<List<List<ModuleCell>>> patterns,
        List<ModuleInstrument> instruments,
        ImportLosses losses) {

    /**
     * The differences between the trackers that matter to the notes.
     *
     * @hidden
     */
    public enum Tracker {
        /** ProTracker: slides change the period, and only glides, vibrato and tremolo remember their values. */
        MOD,
        /** The same, where slides stop at the ends of the Amiga's three octaves. */
        MOD_THREE_OCTAVES,
        /** FastTracker 2, with slides that change the period. */
        XM_AMIGA,
        /** FastTracker 2, with slides in 16ths of a semitone. */
        XM_LINEAR;

        boolean isXm() {
            return this == XM_AMIGA || this == XM_LINEAR;
        }

        /** Returns the frames a second at which C-4 plays a sample. A PAL Amiga is a little slower than a PC. */
        double middleRate() {
            return isXm() ? 8363 : 8287.14;
        }
    }

    public static final int USUAL_ROWS = 64;
    public static final int USUAL_SPEED = 6;
    public static final int USUAL_TEMPO = 125;

    /** Returns the rows of a pattern with nothing in it, which take no memory. */
    public static List<List<ModuleCell>> emptyRows(int rows, int channels) {
        return Collections.nCopies(rows, Collections.nCopies(channels, ModuleCell.EMPTY));
    }

    /** Reads a name of fixed length, which trackers pad with zeros or spaces. */
    public static String name(byte[] bytes) {
        return TextFormat.oneLine(new String(bytes, StandardCharsets.ISO_8859_1))
                .strip()
                .replaceAll(" +", " ");
    }

    List<List<ModuleCell>> pattern(int number) {
        return number < patterns.size() ? patterns.get(number) : emptyRows(USUAL_ROWS, channels);
    }
}
