package velour.io.importer.xm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.module.ModuleInstrument;
import velour.io.importer.module.ModuleSample;
import velour.io.importer.module.TrackerModule;
import velour.io.importer.module.VolumeEnvelope;

/** Reads an XM file's instruments, which come last, as far as the file goes. */
final class XmInstrumentReader {
    /** The bytes of the fields that are read. A header may be shorter, and the rest is then 0. */
    private static final int HEADER_BYTES = 237;

    private static final int SAMPLE_HEADER_BYTES = 40;
    private static final int MAX_SAMPLES = 32;
    private static final int KEYS = 96;
    private static final int POINTS = 12;
    /** ModPlug's mark of a sample packed to four bits a frame. */
    private static final int ADPCM = 0xAD;

    /** Lengths are in bytes. */
    private record XmSampleHeader(
            int length,
            int loopStart,
            int loopLength,
            int volume,
            double tuning,
            int flags,
            boolean packed,
            String name) {}

    private final ByteReader in;
    private final ImportLosses losses;

    private XmInstrumentReader(ByteReader in, ImportLosses losses) {
        this.in = in;
        this.losses = losses;
    }

    static List<ModuleInstrument> read(ByteReader in, int count, ImportLosses losses) {
        XmInstrumentReader reader = new XmInstrumentReader(in, losses);
        List<ModuleInstrument> instruments = new ArrayList<>();
        while (instruments.size() < count && in.left() >= 4) {
            in.enter("instrument " + (instruments.size() + 1));
            instruments.add(reader.instrument());
        }
        losses.add("The file is cut off: it lacks %s.", "instrument", count - instruments.size());
        return instruments;
    }

    private ModuleInstrument instrument() {
        int size = XmReader.size(in);
        ByteReader header = padded(Math.max(0, size - 4), HEADER_BYTES);
        String name = TrackerModule.name(header.take(22));
        header.skip(1);
        int count = header.littleShort();
        if (count > MAX_SAMPLES) {
            throw in.damaged("it counts " + count + " samples; the limit is " + MAX_SAMPLES);
        }
        header.skip(4);
        List<Integer> keymap = Stream.generate(header::next).limit(KEYS).toList();
        Optional<VolumeEnvelope> envelope = envelope(header);
        header.skip(3); // the type of the pan envelope, and the vibrato's shape and sweep
        double depth = header.next() / 64.0;
        double rate = header.next() / 256.0;
        double fadeout = header.littleShort() / 32_768.0;
        List<XmSampleHeader> headers =
                Stream.generate(this::sampleHeader).limit(count).toList();
        return new ModuleInstrument(
                name, headers.stream().map(this::sample).toList(), keymap, envelope, fadeout, depth, rate);
    }

    /** Moves past a part, and returns at least so many bytes of it, with zeros for those that are not there. */
    private ByteReader padded(int size, int least) {
        if (size > in.left()) {
            losses.mention("The file is cut off inside an instrument.");
        }
        ByteReader part = in.slice(Math.min(size, in.left()));
        return new ByteReader(Arrays.copyOf(part.take(Math.min(least, part.left())), least), "");
    }

    private Optional<VolumeEnvelope> envelope(ByteReader header) {
        ByteReader points = header.slice(4 * POINTS);
        header.skip(4 * POINTS); // the pan envelope
        int count = Math.min(POINTS, header.next());
        header.skip(1);
        int sustain = header.next();
        int loopStart = header.next();
        int loopEnd = header.next();
        header.skip(3);
        int flags = header.next();
        if ((flags & 1) == 0 || count == 0) {
            return Optional.empty();
        }
        List<Integer> ticks = new ArrayList<>();
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            ticks.add(Math.max(points.littleShort(), i == 0 ? 0 : ticks.get(i - 1)));
            levels.add(Math.min(1, points.littleShort() / (double) ModuleSample.MAX_VOLUME));
        }
        boolean loops = (flags & 4) != 0 && loopStart <= loopEnd && loopEnd < count;
        return Optional.of(new VolumeEnvelope(
                ticks,
                levels,
                (flags & 2) != 0 && sustain < count ? ticks.get(sustain) : VolumeEnvelope.NONE,
                loops ? ticks.get(loopStart) : VolumeEnvelope.NONE,
                loops ? ticks.get(loopEnd) : VolumeEnvelope.NONE));
    }

    private XmSampleHeader sampleHeader() {
        int length = in.left() < 4 ? 0 : XmReader.size(in);
        ByteReader header = padded(SAMPLE_HEADER_BYTES - 4, SAMPLE_HEADER_BYTES - 4);
        int loopStart = (int) Math.min(length, Integer.toUnsignedLong(header.littleInt()));
        int loopLength = (int) Math.min(length + 1L, Integer.toUnsignedLong(header.littleInt()));
        int volume = header.next();
        double finetune = (byte) header.next() / 128.0;
        int flags = header.next();
        header.skip(1);
        double tuning = (byte) header.next() + finetune;
        boolean packed = header.next() == ADPCM && (flags & 0x30) == 0;
        return new XmSampleHeader(
                length,
                loopStart,
                (flags & 3) == 0 ? 0 : loopLength,
                volume,
                tuning,
                flags,
                packed,
                TrackerModule.name(header.take(22)));
    }

    private ModuleSample sample(XmSampleHeader header) {
        int stored = header.packed() ? 16 + (header.length() + 1) / 2 : header.length();
        losses.add("The file is cut off: kept what there is of %s.", "sample", stored > in.left() ? 1 : 0);
        losses.add(
                "Repaired %s that ran past its sample.",
                "loop", header.loopStart() + header.loopLength() > header.length() ? 1 : 0);
        ByteReader data = in.slice(Math.min(stored, in.left()));
        boolean wide = (header.flags() & 0x10) != 0;
        // Of a stereo sample, the left channel comes first and is enough.
        int frameBytes = (wide ? 2 : 1) * ((header.flags() & 0x20) != 0 ? 2 : 1);
        short[] frames = header.packed() ? unpack(data) : deltas(data, wide, header.length() / frameBytes);
        ModuleSample.SampleLoop loop = new ModuleSample.SampleLoop(
                header.loopStart() / frameBytes, header.loopLength() / frameBytes, (header.flags() & 2) != 0);
        return new ModuleSample(header.name(), frames, loop, header.volume(), header.tuning());
    }

    /** Each frame is stored as its difference from the one before. */
    private static short[] deltas(ByteReader data, boolean wide, int count) {
        short[] frames = new short[Math.min(count, data.left() / (wide ? 2 : 1))];
        for (int i = 0, level = 0; i < frames.length; i++) {
            level += wide ? data.littleShort() : data.next() << 8;
            frames[i] = (short) level;
        }
        return frames;
    }

    /** A table of 16 differences, and then an index into it for each frame. */
    private static short[] unpack(ByteReader data) {
        byte[] table = data.take(Math.min(16, data.left()));
        short[] frames = new short[2 * data.left()];
        for (int i = 0, level = 0; i < frames.length; i++) {
            level += table[i % 2 == 0 ? data.peek() & 15 : data.next() >> 4] << 8;
            frames[i] = (short) level;
        }
        return frames;
    }
}
