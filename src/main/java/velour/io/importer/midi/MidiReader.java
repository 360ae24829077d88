package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.midi.MidiFile.ChannelMessage;
import velour.io.importer.midi.MidiFile.Message;
import velour.io.importer.midi.MidiFile.MidiLoop;
import velour.io.importer.midi.MidiFile.Sysex;
import velour.song.Credits;

/** Reads Standard MIDI Files. The JDK's reader refuses type 2, and running status after a meta event or a sysex. */
final class MidiReader {
    /** About as many as the largest song has cells. */
    private static final int MAX_EVENTS = 1_000_000;

    private static final int MAX_PORTS = 256;
    private static final int MAC_BINARY_HEADER = 128;
    /** Enough for every sysex that is obeyed. */
    private static final int SYSEX_BYTES = 24;
    /** The sequencer-specific event that marks a file as made for Windows 3. */
    private static final String WINDOWS_MARK = "\0\0A";

    private final List<Message> messages = new ArrayList<>();
    private final NavigableMap<Double, Double> tempos = new TreeMap<>();
    private final NavigableMap<Double, Double> meters = new TreeMap<>(Map.of(0.0, 4.0));
    private final Map<Integer, String> trackNames = new HashMap<>();
    /** A karaoke file's title, then its artist. */
    private final List<String> karaoke = new ArrayList<>();

    /** The port of each device that is named. */
    private final Map<String, Integer> devices = new HashMap<>();

    private final List<Double> trackEnds = new ArrayList<>();
    private final LoopMarks loopMarks = new LoopMarks();
    private final ImportLosses losses = new ImportLosses();
    private String copyright = "";
    private int type;
    private boolean smpte;
    private double ticksPerBeat;
    private long endTick;
    private int events;
    private int port;
    private boolean madeForWindows;

    private MidiReader() {}

    static MidiFile read(byte[] bytes) {
        ByteReader in = new ByteReader(bytes, "the MIDI header");
        if (in.has(0, "RIFF")) {
            skipWrapper(in);
        } else if (!in.has(0, "MThd")) {
            in.skip(MAC_BINARY_HEADER);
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
        List<ByteReader> tracks = TrackFinder.tracks(in, header(in), losses);
        for (int track = 0; track < tracks.size(); track++) {
            track(tracks.get(track), track);
        }
        // A sysex goes first among its moment's messages, so that a reset in a later track does not undo their setup.
        messages.sort(
                Comparator.comparingDouble(Message::beat).thenComparing(message -> message instanceof ChannelMessage));
        if (madeForWindows) {
            MidiRepairs.dropSecondArrangement(messages, losses);
        }
        TempoMap tempoMap = new TempoMap(tempos);
        double end = MidiRepairs.end(messages, trackEnds, tempoMap, losses);
        messages.removeIf(message -> message.beat() > end);
        Optional<MidiLoop> loop = loopMarks.loop(messages, end);
        double beats = loop.filter(it -> messages.stream()
                        .noneMatch(message ->
                                message.beat() >= it.to() && message instanceof ChannelMessage note && note.isNoteOn()))
                .map(MidiLoop::to)
                .orElse(end);
        Credits credits = credits();
        return new MidiFile(type, messages, tempoMap, meters, beats, loop, trackNames, credits, losses);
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
        port = 0;
        for (int running = 0; in.left() > 0; ) {
            if (++events > MAX_EVENTS) {
                throw new ImportRefusal("the file has over 1,000,000 events, which is the limit");
            }
            TrackEvent event = TrackEvent.read(in, running);
            running = event.running(running);
            tick += event.delta();
            losses.add("Read %s written in over four bytes.", "time", event.padded() ? 1 : 0);
            take(event, track, tick / ticksPerBeat);
            if (event.endsTrack()) {
                break;
            }
        }
        endTick = Math.max(endTick, tick);
        trackEnds.add(tick / ticksPerBeat);
    }

    private void take(TrackEvent event, int track, double beat) {
        ByteReader body = event.body();
        if (event.status() == TrackEvent.META) {
            meta(event.first(), body, track, beat);
        } else if (event.status() == 0xF5) { // port select, from 1
            port = Math.max(0, body.next() - 1);
        } else if (event.status() >= 0xF0) {
            String hex = HexFormat.of().formatHex(body.take(Math.min(body.left(), SYSEX_BYTES)));
            messages.add(new Sysex(beat, port, hex.startsWith("f0") ? hex.substring(2) : hex));
        } else {
            messages.add(new ChannelMessage(
                    beat, port, type == 2 ? 0 : track, event.status(), event.first(), event.second()));
        }
    }

    private void meta(int kind, ByteReader body, int track, double beat) {
        switch (kind) {
            case 0x01, 0x05, 0x06, 0x07 -> {
                String text = MidiText.read(body);
                if (kind == 0x05 || !loopMarks.take(text, beat)) {
                    words(text);
                }
            }
            case 0x02 -> copyright = copyright.isEmpty() ? MidiText.read(body) : copyright;
            case 0x03 -> trackNames.putIfAbsent(track, MidiText.read(body));
            case 0x09 -> port = devices.computeIfAbsent(MidiText.read(body), name -> devices.size() % MAX_PORTS);
            case 0x21 -> port = body.left() > 0 ? body.next() : port;
            case 0x7F -> madeForWindows |= body.has(0, WINDOWS_MARK);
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
                && messages.stream()
                        .anyMatch(message ->
                                message instanceof ChannelMessage note && note.track() == 0 && note.isNoteOn());
        String name = player ? "" : Objects.requireNonNullElse(trackNames.remove(0), "");
        return new Credits(
                karaoke.isEmpty() ? name : karaoke.get(0), karaoke.size() > 1 ? karaoke.get(1) : "", copyright);
    }
}
