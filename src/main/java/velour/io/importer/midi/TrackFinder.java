package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import velour.io.importer.common.ByteReader;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;

/** Finds a MIDI file's tracks. Writers often get the count or a length wrong, so the events have the last word. */
final class TrackFinder {
    private static final String TRACK = "MTrk";

    private TrackFinder() {}

    /** Returns a cursor over the events of each track that follows, given how many the header counts. */
    static List<ByteReader> tracks(ByteReader in, int counted, ImportLosses losses) {
        List<ByteReader> tracks = new ArrayList<>();
        while (true) {
            boolean expected = tracks.size() < counted;
            in.enter("track " + (tracks.size() + 1) + (expected ? " of " + counted : ""));
            if (expected && in.left() > 0 && !in.has(0, TRACK)) {
                skipToTrack(in, losses);
            }
            if (!in.has(0, TRACK)) { // whatever follows the last track is padding
                break;
            }
            if (tracks.size() > 0xFFFF) {
                throw new ImportRefusal("the file has over 65,536 tracks, which is the limit");
            }
            in.skip(TRACK.length());
            tracks.add(track(in, losses));
        }
        if (tracks.isEmpty() && counted > 0) {
            in.skip(in.left() + 1L); // which says that the file is cut off
        }
        losses.add("The header counts %s too many; the file may be cut off.", "track", counted - tracks.size());
        losses.add("Read %s that the header does not count.", "track", tracks.size() - counted);
        return tracks;
    }

    /** Skips a chunk of another kind or, if there is none, stray bytes. */
    private static void skipToTrack(ByteReader in, ImportLosses losses) {
        int next = in.find(TRACK);
        if (next >= 8 || next < in.left()) {
            losses.add("Skipped %s of an unknown kind.", "chunk");
        }
        in.skip(next);
    }

    private static ByteReader track(ByteReader in, ImportLosses losses) {
        long stated = in.bigEndian(4);
        OptionalInt measured = measure(in.copy(), stated);
        if (measured.isEmpty() || measured.getAsInt() == stated) {
            return in.slice(stated);
        }
        int length = measured.getAsInt();
        ByteReader track = in.slice(length);
        if (length > stated || stated - length > in.find(TRACK)) {
            losses.add("Repaired the length of %s.", "track");
        } else {
            losses.add("Ignored %s after the end of a track.", "byte", (int) (stated - length));
            in.skip(stated - length);
        }
        return track;
    }

    /** Returns the bytes up to the end-of-track event, if there is one to be found. */
    private static OptionalInt measure(ByteReader in, long stated) {
        int start = in.left();
        try {
            for (int running = 0; !(in.has(0, TRACK) && start - in.left() == stated); ) {
                TrackEvent event = TrackEvent.read(in, running);
                if (event.endsTrack()) {
                    return OptionalInt.of(start - in.left());
                }
                running = event.running(running);
            }
            return OptionalInt.empty();
        } catch (ImportRefusal damage) {
            return OptionalInt.empty(); // reading the track will name it
        }
    }
}
