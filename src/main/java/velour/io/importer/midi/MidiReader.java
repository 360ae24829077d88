package velour.io.importer.midi;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import velour.io.InputFiles;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.Losses;
import velour.io.importer.common.Refusal;
import velour.io.importer.midi.MidiFile.Message;
import velour.song.Credits;
import velour.song.Words;

/** Reads Standard MIDI Files. The JDK's reader refuses type 2, and running status after a meta event or a sysex. */
final class MidiReader {
    /** About as many as the largest song has cells. */
    private static final int MAX_EVENTS = 1_000_000;

    private static final String JAPANESE = "Shift_JIS";
    private static final int LONGEST_TEXT = 200;

    private final List<Message> messages = new ArrayList<>();
    private final NavigableMap<Double, Double> tempos = new TreeMap<>();
    private final NavigableMap<Double, Double> meters = new TreeMap<>(Map.of(0.0, 4.0));
    private final Map<Integer, String> trackNames = new HashMap<>();
    /** A karaoke file's title, then its artist. */
    private final List<String> karaoke = new ArrayList<>();

    private final Kits kits = new Kits();
    private final Losses losses = new Losses();
    private String copyright = "";
    private int type;
    private boolean smpte;
    private double ticksPerBeat;
    private long endTick;
    private int events;

    private MidiReader() {}

    static MidiFile read(byte[] bytes) {
        ByteReader in = new ByteReader(bytes, "the MIDI header");
        if (in.has(0, "RIFF")) {
            skipWrapper(in);
        }
        return new MidiReader().file(in);
    }

    private static void skipWrapper(ByteReader in) {
        in.skip(12);
        while (!in.has(0, "data")) {
            in.skip(4);
            long length = Integer.toUnsignedLong(in.littleInt());
            in.skip(length + (length % 2));
        }
        in.skip(8);
        if (in.left() >= 4 && !in.has(0, "MThd")) {
            throw in.damaged("the RIFF data is not MIDI");
        }
    }

    private MidiFile file(ByteReader in) {
        int tracks = header(in);
        // Some writers count their tracks short; anything else after the last one is padding.
        for (int track = 0; track < tracks || in.has(0, "MTrk"); ) {
            in.enter("track " + (track + 1) + (track < tracks ? " of " + tracks : ""));
            boolean music = in.has(0, "MTrk");
            in.skip(4);
            ByteReader chunk = in.slice(in.bigEndian(4));
            if (music) {
                track(chunk, track++);
            } else {
                losses.add("Skipped %s of an unknown kind.", "chunk");
                tracks -= in.left() == 0 && track > 0 ? 1 : 0; // it was counted as a track
            }
        }
        messages.sort(Comparator.comparingDouble(Message::beat));
        Credits credits = credits();
        return new MidiFile(
                type,
                messages,
                new TempoMap(tempos),
                meters,
                endTick / ticksPerBeat,
                kits,
                trackNames,
                credits,
                losses);
    }

    /** Returns the number of tracks. */
    private int header(ByteReader in) {
        in.skip(4);
        ByteReader header = in.slice(in.bigEndian(4));
        type = (int) header.bigEndian(2);
        if (type > 2) {
            throw header.damaged("the type is " + type + "; it must be 0, 1 or 2");
        }
        int tracks = (int) header.bigEndian(2);
        int division = (int) header.bigEndian(2);
        smpte = division >= 0x8000;
        int frames = 256 - (division >> 8);
        double framesASecond = frames == 29 ? 30_000 / 1001.0 : frames;
        ticksPerBeat = smpte ? framesASecond * (division & 0xFF) * TempoMap.DEFAULT_BEAT_SECONDS : division;
        if (ticksPerBeat == 0) {
            throw header.damaged("its unit of time is 0");
        }
        return tracks;
    }

    private void track(ByteReader in, int track) {
        long tick = type == 2 ? endTick : 0;
        if (type == 2) { // each track is a piece of its own, and they play in turn
            tempos.put(tick / ticksPerBeat, TempoMap.DEFAULT_BEAT_SECONDS);
        }
        int running = 0;
        boolean ended = false;
        while (!ended && in.left() > 0) {
            if (++events > MAX_EVENTS) {
                throw new Refusal("the file has over 1,000,000 events, which is the limit");
            }
            tick += number(in);
            int status = in.peek() >= 0x80 ? in.next() : running;
            if (status == 0) {
                throw in.damaged("an event has no status byte");
            } else if (status == 0xFF) {
                ended = meta(in, track, tick / ticksPerBeat);
            } else if (status >= 0xF0) {
                systemMessage(in, status);
            } else {
                running = status;
                int first = Math.min(in.next(), 127);
                int second = (status & 0xE0) == 0xC0 ? 0 : Math.min(in.next(), 127);
                messages.add(new Message(tick / ticksPerBeat, type == 2 ? 0 : track, status, first, second));
            }
        }
        endTick = Math.max(endTick, tick);
    }

    private void systemMessage(ByteReader in, int status) {
        ByteReader body = in.slice(
                switch (status) {
                    case 0xF0, 0xF7 -> number(in);
                    case 0xF1, 0xF3 -> 1;
                    case 0xF2 -> 2;
                    default -> 0;
                });
        if (!kits.obey(body)) {
            losses.add("Ignored %s.", "system message");
        }
    }

    /** Returns true at the end of the track. */
    private boolean meta(ByteReader in, int track, double beat) {
        int kind = in.next();
        ByteReader body = in.slice(number(in));
        switch (kind) {
            case 0x01, 0x05 -> words(text(body));
            case 0x02 -> copyright = copyright.isEmpty() ? text(body) : copyright;
            case 0x03 -> trackNames.putIfAbsent(track, text(body));
            case 0x51 -> {
                long micros = body.left() < 3 ? 0 : body.bigEndian(3);
                if (micros > 0 && !smpte) {
                    tempos.put(beat, micros / 1e6);
                }
            }
            case 0x58 -> {
                double beats = body.left() < 2 ? 0 : Math.scalb(4.0 * body.next(), -body.next());
                if (beats >= 0.25) {
                    meters.put(beat, beats);
                }
            }
            default -> {}
        }
        return kind == 0x2F;
    }

    private void words(String text) {
        if (text.startsWith("@T") && karaoke.size() < 2) {
            karaoke.add(text.substring(2).strip());
        } else {
            losses.add("Left out %s of lyrics or other text.", "piece");
        }
    }

    /** The first track's name is the title, unless that track is one player among several. */
    private Credits credits() {
        boolean player = type == 1
                && trackNames.size() > 1
                && messages.stream().anyMatch(message -> message.track() == 0 && message.command() == 0x90);
        String name = player ? "" : Objects.requireNonNullElse(trackNames.remove(0), "");
        return new Credits(
                karaoke.isEmpty() ? name : karaoke.get(0), karaoke.size() > 1 ? karaoke.get(1) : "", copyright);
    }

    private static String text(ByteReader in) {
        int length = 0;
        while (length < Math.min(in.left(), LONGEST_TEXT) && !in.has(length, "\0")) {
            length++;
        }
        return Words.oneLine(decode(in.take(length))).strip();
    }

    /** MIDI names no encoding, and Japanese files use Shift JIS. Two kana in a row seldom come of other text. */
    private static String decode(byte[] text) {
        String usual = InputFiles.decode(text);
        if (Arrays.equals(usual.getBytes(StandardCharsets.UTF_8), text) || !Charset.isSupported(JAPANESE)) {
            return usual;
        }
        String japanese = new String(text, Charset.forName(JAPANESE));
        return japanese.matches("(?s).*[\\u3041-\\u30FC]{2}.*") ? japanese : usual;
    }

    /** Reads a variable-length quantity. */
    private static int number(ByteReader in) {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            int next = in.next();
            value = (value << 7) | (next & 0x7F);
            if (next < 0x80) {
                return value;
            }
        }
        throw in.damaged("a number is over four bytes long");
    }
}
