package velour.io.importer;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds a MIDI track event by event, and files of such tracks. Times are absolute, in ticks. */
final class Smf {
    static final int BEAT = 96;

    private final NavigableMap<Integer, List<byte[]>> events = new TreeMap<>();

    Smf raw(int tick, int... bytes) {
        events.computeIfAbsent(tick, unused -> new ArrayList<>()).add(bytes(bytes));
        return this;
    }

    Smf note(int channel, int key, int tick, int length) {
        return note(channel, key, tick, length, 100);
    }

    Smf note(int channel, int key, int tick, int length, int velocity) {
        return raw(tick, 0x90 + channel, key, velocity).raw(tick + length, 0x80 + channel, key, 0);
    }

    /** Adds notes one after another from the start. */
    Smf run(int channel, int length, int... keys) {
        for (int i = 0; i < keys.length; i++) {
            note(channel, keys[i], i * length, length);
        }
        return this;
    }

    Smf tempo(int tick, double bpm) {
        int micros = (int) Math.round(6e7 / bpm);
        return raw(tick, 0xFF, 0x51, 3, micros >> 16, micros >> 8, micros);
    }

    Smf text(int kind, String text) {
        return raw(
                0,
                IntStream.concat(IntStream.of(0xFF, kind, text.length()), text.chars())
                        .toArray());
    }

    byte[] file() {
        return file(0, BEAT, this);
    }

    static byte[] file(int type, int division, Smf... tracks) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(chunk("MThd", bytes(0, type, 0, tracks.length, division >> 8, division)));
        for (Smf track : tracks) {
            out.writeBytes(chunk("MTrk", track.body()));
        }
        return out.toByteArray();
    }

    static byte[] riff(byte[] file) {
        return ByteBuffer.allocate(32 + file.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(24 + file.length)
                .put("RMIDDISP\3\0\0\0odd\0data".getBytes(StandardCharsets.US_ASCII))
                .putInt(file.length)
                .put(file)
                .array();
    }

    static byte[] chunk(String name, byte[] body) {
        return ByteBuffer.allocate(8 + body.length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .putInt(body.length)
                .put(body)
                .array();
    }

    /** Eight bars of a tune, chords in unison and fifths with it, bass and drums, with bends and a change of tempo. */
    static byte[] band() {
        Smf tune = new Smf().text(3, "Tune").raw(0, 0xC0, 73);
        Smf chords = new Smf().raw(0, 0xC1, 48).raw(8 * BEAT, 0xE1, 0, 0x48).raw(9 * BEAT, 0xE1, 0, 0x40);
        Smf bass = new Smf().raw(0, 0xC2, 33);
        Smf drums = new Smf();
        for (int beat = 0; beat < 32; beat++) {
            int root = 36 + (beat / 4 % 2 * 5);
            tune.note(0, root + 36 + (beat % 4 * 4), beat * BEAT, BEAT);
            bass.note(2, root, beat * BEAT, BEAT / 2);
            drums.note(9, beat % 2 == 0 ? 36 : 38, beat * BEAT, 10).note(9, 42, beat * BEAT, 10);
            for (int interval : beat % 4 == 0 ? new int[] {12, 19, 24} : new int[0]) {
                chords.note(1, root + interval, beat * BEAT, 4 * BEAT);
            }
        }
        return file(1, BEAT, new Smf().text(3, "Band").tempo(0, 150).tempo(16 * BEAT, 180), tune, chords, bass, drums);
    }

    private byte[] body() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int now = 0;
        for (Map.Entry<Integer, List<byte[]>> together : events.entrySet()) {
            for (byte[] event : together.getValue()) {
                int delta = together.getKey() - now;
                now = together.getKey();
                for (int shift = 21; shift > 0; shift -= 7) {
                    if (delta >> shift > 0) {
                        out.write(0x80 | (delta >> shift));
                    }
                }
                out.write(delta & 0x7F);
                out.writeBytes(event);
            }
        }
        out.writeBytes(bytes(0, 0xFF, 0x2F, 0));
        return out.toByteArray();
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
