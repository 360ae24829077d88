package velour.io.importer.mod;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.module.ModuleCell;
import velour.io.importer.module.ModuleInstrument;
import velour.io.importer.module.ModuleSample;
import velour.io.importer.module.TrackerModule;
import velour.io.importer.module.TrackerModule.Tracker;

/**
 * Reads MOD files of 31 samples, which are known by a tag that also gives their number of channels.
 *
 * @hidden
 */
public final class ModReader {
    private static final int SAMPLES = 31;
    private static final int POSITIONS = 128;
    private static final int TAG_AT = 1080;
    private static final int CELL_BYTES = 4;
    /** The Amiga's three octaves, as notes of a cell. */
    private static final int LOWEST_NOTE = 37;

    private static final int HIGHEST_NOTE = 72;

    /** Lengths are in bytes. */
    private record ModSampleHeader(String name, int length, int finetune, int volume, int loopStart, int loopLength) {}

    private final ByteReader in;
    private final ImportLosses losses = new ImportLosses();

    private ModReader(byte[] bytes) {
        in = new ByteReader(bytes, "the MOD header");
    }

    public static TrackerModule read(byte[] bytes) {
        return new ModReader(bytes).module(new String(bytes, TAG_AT, 4, StandardCharsets.ISO_8859_1));
    }

    private TrackerModule module(String tag) {
        String title = TrackerModule.name(in.take(20));
        List<ModSampleHeader> headers =
                Stream.generate(this::sampleHeader).limit(SAMPLES).toList();
        int length = in.next();
        int restart = in.next();
        List<Integer> table = Stream.generate(in::next).limit(POSITIONS).toList();
        in.skip(tag.length());
        String digits = tag.replaceAll("\\D", "");
        int channels = tag.matches("OKTA|OCTA|CD81") ? 8 : digits.isEmpty() ? 4 : Integer.parseInt(digits);
        if (length == 0 || channels == 0) {
            throw new ImportRefusal(
                    "the MOD header is damaged: it counts no " + (length == 0 ? "positions" : "channels"));
        }
        losses.add("The order counts %s more than it can hold.", "position", length - POSITIONS);
        List<Integer> order = table.subList(0, Math.min(length, POSITIONS));
        int count = patternCount(table, order, channels, headers);
        List<List<List<ModuleCell>>> patterns = IntStream.range(0, count)
                .mapToObj(number -> pattern(number, channels))
                .toList();
        List<ModuleInstrument> instruments = headers.stream()
                .map(header -> ModuleInstrument.of(header.name(), List.of(sample(header))))
                .toList();
        boolean amiga = channels == 4
                && patterns.stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .allMatch(cell ->
                                cell.note() == 0 || (cell.note() >= LOWEST_NOTE && cell.note() <= HIGHEST_NOTE));
        // Some trackers keep other things in the byte for the restart, 120 and 127 among them.
        return new TrackerModule(
                title,
                amiga ? Tracker.MOD_THREE_OCTAVES : Tracker.MOD,
                channels,
                order,
                restart < Math.min(120, order.size()) ? restart : 0,
                TrackerModule.USUAL_SPEED,
                TrackerModule.USUAL_TEMPO,
                patterns,
                instruments,
                losses);
    }

    private ModSampleHeader sampleHeader() {
        String name = TrackerModule.name(in.take(22));
        int length = words();
        int finetune = in.next() << 28 >> 28;
        return new ModSampleHeader(name, length, finetune, in.next(), words(), words());
    }

    private int words() {
        return 2 * (int) in.bigEndian(2);
    }

    /** The whole table counts, played or not, unless the file's size shows that its end is rubbish. */
    private int patternCount(List<Integer> table, List<Integer> order, int channels, List<ModSampleHeader> headers) {
        int played = Collections.max(order) + 1;
        int listed = Math.max(
                played,
                table.stream()
                        .filter(number -> number < POSITIONS)
                        .mapToInt(number -> number + 1)
                        .max()
                        .orElse(0));
        int patternBytes = TrackerModule.USUAL_ROWS * channels * CELL_BYTES;
        int room =
                in.left() - headers.stream().mapToInt(ModSampleHeader::length).sum();
        return room == played * patternBytes || in.left() < listed * patternBytes ? played : listed;
    }

    private List<List<ModuleCell>> pattern(int number, int channels) {
        in.enter("pattern " + number);
        return Stream.generate(() -> Stream.generate(this::cell).limit(channels).toList())
                .limit(TrackerModule.USUAL_ROWS)
                .toList();
    }

    private ModuleCell cell() {
        int bits = (int) in.bigEndian(CELL_BYTES);
        int period = bits >> 16 & 0xFFF;
        int note = period == 0 || period == 0xFFF ? 0 : 1 + (int) Math.min(95, Math.round(ModuleCell.pitchOf(period)));
        return bits == 0
                ? ModuleCell.EMPTY
                : new ModuleCell(note, (bits >> 24 & 0x10) | (bits >> 12 & 15), 0, bits >> 8 & 15, bits & 0xFF);
    }

    private ModuleSample sample(ModSampleHeader header) {
        byte[] bytes = in.take(Math.min(header.length(), in.left()));
        if (bytes.length < header.length() && header.length() > 2) {
            losses.add("The file is cut off: kept what there is of %s.", "sample");
        }
        short[] frames = new short[bytes.length > 2 ? bytes.length : 0];
        for (int i = 0; i < frames.length; i++) {
            frames[i] = (short) (bytes[i] << 8);
        }
        int start = header.loopStart();
        int length = header.loopLength() > 2 ? header.loopLength() : 0;
        if (length > 0 && start + length > header.length()) {
            losses.add("Repaired %s that ran past its sample.", "loop");
            start = start / 2 + length <= header.length()
                    ? start / 2
                    : start; // the oldest trackers counted it in bytes
        }
        return new ModuleSample(
                header.name(),
                frames,
                new ModuleSample.SampleLoop(start, length, false),
                header.volume(),
                header.finetune() / 8.0);
    }
}
