package velour.io.importer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import velour.song.Notes;

/** Builds XM and MOD files. A cell is a note, an instrument, XM's volume column and an effect: {@code C-4 01 .. A0F}. */
final class ModuleFile {
    /** A sample's frames, from -1 to 1, with its XM envelope as pairs of a tick and a level. Its second point sustains. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record TestSample(double[] frames, boolean loops, int relativeNote, int fadeout, int[] envelope) {}

    private final int channels;
    private final List<List<String>> patterns = new ArrayList<>();
    private final List<TestSample> samples = new ArrayList<>();
    private int[] order = {0};

    ModuleFile(int channels) {
        this.channels = channels;
    }

    /** Returns so many frames of a function of the frame's number. */
    static double[] frames(int count, IntToDoubleFunction wave) {
        return IntStream.range(0, count).mapToDouble(wave).toArray();
    }

    /** Adds a looped sine that is in tune with its notes. */
    ModuleFile sine(int fadeout, int... envelope) {
        samples.add(new TestSample(frames(32, i -> Math.sin(i * Math.PI / 16)), true, 0, fadeout, envelope));
        return this;
    }

    ModuleFile sample(double[] frames, boolean loops, int relativeNote) {
        samples.add(new TestSample(frames, loops, relativeNote, 0, new int[0]));
        return this;
    }

    /** Adds a pattern of rows whose cells are parted by bars. A MOD's is filled up to 64 rows. */
    ModuleFile pattern(String... rows) {
        patterns.add(List.of(rows));
        return this;
    }

    ModuleFile order(int... numbers) {
        order = numbers;
        return this;
    }

    byte[] xm(boolean linear) {
        ByteBuffer out = ByteBuffer.allocate(1 << 19).order(ByteOrder.LITTLE_ENDIAN);
        out.put(ascii("Extended Module: Test                \u001AFastTracker v2.00   "))
                .putShort((short) 0x104)
                .putInt(276);
        IntStream.of(order.length, 0, channels, patterns.size(), samples.size(), linear ? 1 : 0, 6, 125)
                .forEach(value -> out.putShort((short) value));
        out.put(Arrays.copyOf(Smf.bytes(order), 256));
        for (List<String> rows : patterns) {
            out.putInt(9).put((byte) 0).putShort((short) rows.size()).putShort((short) (5 * channels * rows.size()));
            rows.forEach(row -> cells(row).forEach(cell -> out.put(Smf.bytes(cell))));
        }
        for (TestSample sample : samples) {
            int at = out.position();
            out.putInt(263).putShort(at + 27, (short) 1).putInt(at + 29, 40).position(at + 129);
            IntStream.of(sample.envelope()).forEach(value -> out.putShort((short) value));
            out.put(at + 225, Smf.bytes(sample.envelope().length / 2, 0, 1))
                    .put(at + 233, (byte) (sample.envelope().length > 0 ? 3 : 0));
            out.putShort(at + 239, (short) sample.fadeout()).position(at + 263);
            int bytes = 2 * sample.frames().length;
            out.putInt(bytes)
                    .putInt(0)
                    .putInt(bytes)
                    .put(Smf.bytes(64, 0, sample.loops() ? 0x11 : 0x10, 128, sample.relativeNote()))
                    .put(new byte[23]);
            int level = 0;
            for (double frame : sample.frames()) {
                out.putShort((short) ((int) (30_000 * frame) - level));
                level = (int) (30_000 * frame);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    byte[] mod() {
        ByteBuffer out = ByteBuffer.allocate(1 << 19).put(ascii("Test"));
        for (int i = 0; i < samples.size(); i++) {
            short words = (short) (samples.get(i).frames().length / 2);
            out.position(42 + 30 * i)
                    .putShort(words)
                    .putShort((short) 64)
                    .putShort((short) 0)
                    .putShort(samples.get(i).loops() ? words : 1);
        }
        out.position(950)
                .put(Smf.bytes(order.length, 127))
                .put(Arrays.copyOf(Smf.bytes(order), 128))
                .put(ascii(channels == 4 ? "M.K." : channels + (channels < 10 ? "CHN" : "CH")));
        for (List<String> rows : patterns) {
            for (int row = 0; row < 64; row++) {
                for (int[] cell : cells(row < rows.size() ? rows.get(row) : "")) {
                    int period = cell[0] == 0 ? 0 : (int) Math.round(428 * Notes.ratio(49 - cell[0]));
                    out.putInt(period << 16 | cell[1] << 12 | cell[3] << 8 | cell[4]);
                }
            }
        }
        samples.forEach(sample ->
                DoubleStream.of(sample.frames()).forEach(frame -> out.put((byte) Math.round(120 * frame))));
        return Arrays.copyOf(out.array(), out.position());
    }

    private List<int[]> cells(String row) {
        String[] texts = row.split("\\|", -1);
        return IntStream.range(0, channels)
                .mapToObj(channel -> cell(channel < texts.length ? texts[channel].strip() : ""))
                .toList();
    }

    /** An effect may stand alone. */
    private static int[] cell(String text) {
        String full = text.matches("\\w{3}") ? "... .. .. " + text : text + "... .. .. ...".substring(text.length());
        int note = full.startsWith("===") ? 97 : Notes.parse(full.substring(0, 3)) + 1;
        String digits = full.replace('.', '0');
        return new int[] {
            note,
            HexFormat.fromHexDigits(digits, 4, 6),
            HexFormat.fromHexDigits(digits, 7, 9),
            Character.digit(digits.charAt(10), 36),
            HexFormat.fromHexDigits(digits, 11, 13)
        };
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
