package velour.io.importer.xm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.disk.InputFiles;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.module.ModuleCell;
import velour.io.importer.module.ModuleInstrument;
import velour.io.importer.module.TrackerModule;
import velour.io.importer.module.TrackerModule.Tracker;

/**
 * Reads the header and the patterns of an XM file. Every part gives its own size, and later trackers vary them.
 *
 * @hidden
 */
public final class XmReader {
    private static final int VERSION = 0x0104;
    private static final int MAX_CHANNELS = 64;
    private static final int MAX_ROWS = 1024;
    private static final int MAX_COUNT = 256;
    /** More than 256 full patterns of 256 rows and 16 channels. */
    private static final int MAX_CELLS = 1 << 21;

    private final ByteReader in;
    private final ImportLosses losses = new ImportLosses();
    private int cells;

    private XmReader(byte[] bytes) {
        in = new ByteReader(bytes, "the XM header");
    }

    public static TrackerModule read(byte[] bytes) {
        return new XmReader(bytes).module();
    }

    private TrackerModule module() {
        in.skip("Extended Module: ".length());
        String title = TrackerModule.name(in.take(20));
        in.skip(21); // the tracker's name
        int version = in.littleShort();
        if (version >= 0x0100 && version < VERSION) {
            throw new ImportRefusal(
                    "this is version 1.0" + (version & 15) + " of XM; save it again, as 1.04, with any later tracker");
        }
        ByteReader header = sized(in);
        int length = count(header, "positions", 1, MAX_COUNT);
        int restart = header.littleShort();
        int channels = count(header, "channels", 1, MAX_CHANNELS);
        int patternCount = count(header, "patterns", 0, MAX_COUNT);
        int instrumentCount = count(header, "instruments", 0, MAX_COUNT);
        Tracker tracker = (header.littleShort() & 1) == 0 ? Tracker.XM_AMIGA : Tracker.XM_LINEAR;
        int speed = setting(header.littleShort(), "speed", 1, TrackerModule.USUAL_SPEED);
        int tempo = setting(header.littleShort(), "tempo", 32, TrackerModule.USUAL_TEMPO);
        List<Integer> order = Stream.generate(header::next).limit(length).toList();
        losses.add(
                "Played %s as 64 empty rows, for want of its pattern.",
                "position",
                (int) order.stream().filter(number -> number >= patternCount).count());
        List<List<List<ModuleCell>>> patterns = IntStream.range(0, patternCount)
                .mapToObj(number -> pattern(number, channels))
                .toList();
        List<ModuleInstrument> instruments = XmInstrumentReader.read(in, instrumentCount, losses);
        return new TrackerModule(
                title,
                tracker,
                channels,
                order,
                restart < length ? restart : 0,
                speed,
                tempo,
                patterns,
                instruments,
                losses);
    }

    /** Returns the rest of a part that starts with its own size. */
    private static ByteReader sized(ByteReader in) {
        return in.slice(Math.max(0, size(in) - 4));
    }

    /** Reads a size in bytes, and refuses one that no file could hold. */
    static int size(ByteReader in) {
        int size = in.littleInt();
        if (size < 0 || size > InputFiles.MAX_BYTES) {
            throw in.damaged(
                    "it claims " + Integer.toUnsignedString(size) + " bytes; the limit for a whole file is 64 MB");
        }
        return size;
    }

    static int count(ByteReader in, String what, int min, int max) {
        int count = in.littleShort();
        if (count < min || count > max) {
            throw in.damaged("it counts " + count + " " + what + "; there must be " + min + " to " + max);
        }
        return count;
    }

    private int setting(int value, String what, int min, int usual) {
        int repaired = value == 0 ? usual : Math.max(min, Math.min(255, value));
        if (repaired != value) {
            losses.mention("Started at " + what + " " + repaired + ", in place of " + value + ".");
        }
        return repaired;
    }

    private List<List<ModuleCell>> pattern(int number, int channels) {
        in.enter("pattern " + number);
        ByteReader header = sized(in);
        header.skip(1);
        int stated = count(header, "rows", 0, MAX_ROWS);
        int count = stated == 0 ? TrackerModule.USUAL_ROWS : stated;
        ByteReader data = in.slice(header.littleShort());
        List<List<ModuleCell>> rows = new ArrayList<>(TrackerModule.emptyRows(count, channels));
        int row = 0;
        for (; row < count && data.left() > 0; row++) {
            rows.set(row, Stream.generate(() -> cell(data)).limit(channels).toList());
        }
        cells += row * channels;
        if (cells > MAX_CELLS) {
            throw new ImportRefusal("the patterns have over 2,097,152 cells, which is the limit");
        }
        losses.add("Filled the missing end of %s with empty rows.", "pattern", row > 0 && row < count ? 1 : 0);
        return rows;
    }

    /** A first byte with its top bit set says which of the five fields follow. */
    private static ModuleCell cell(ByteReader data) {
        int present = data.left() > 0 && data.peek() >= 0x80 ? data.next() : 0x1F;
        int[] fields = new int[5];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = (present >> i & 1) != 0 && data.left() > 0 ? data.next() : 0;
        }
        ModuleCell cell = new ModuleCell(
                fields[0] > ModuleCell.KEY_OFF ? 0 : fields[0], fields[1], fields[2], fields[3], fields[4]);
        return cell.equals(ModuleCell.EMPTY) ? ModuleCell.EMPTY : cell;
    }
}
