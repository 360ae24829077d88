package velour.io.importer.midi;

import velour.io.importer.common.ByteReader;

/**
 * One event of a track, as its bytes have it.
 *
 * @param delta the ticks since the event before
 * @param status its status byte, given or running
 * @param first a channel message's first data byte, or a meta event's kind
 * @param second a channel message's second data byte
 * @param body the bytes of a meta event or a system message
 * @param padded whether its time took more than the four bytes allowed
 */
record TrackEvent(long delta, int status, int first, int second, ByteReader body, boolean padded) {
    static final int META = 0xFF;

    private static final int END_OF_TRACK = 0x2F;
    private static final int LONGEST_NUMBER = 8;
    private static final long LARGEST_NUMBER = 1L << 35;
    private static final ByteReader NO_BODY = new ByteReader(new byte[0], "");

    /** Reads an event. Running status outlives meta events and sysex, since many files rely on that. */
    static TrackEvent read(ByteReader in, int running) {
        int before = in.left();
        long delta = number(in);
        boolean padded = before - in.left() > 4;
        int status = in.peek() >= 0x80 ? in.next() : running;
        if (status == 0) {
            throw in.damaged("an event has no status byte");
        }
        if (status < 0xF0) {
            int first = Math.min(in.next(), 127);
            int second = (status & 0xE0) == 0xC0 ? 0 : Math.min(in.next(), 127);
            return new TrackEvent(delta, status, first, second, NO_BODY, padded);
        }
        int kind = status == META ? in.next() : 0;
        long length = switch (status) {
            case META, 0xF0, 0xF7 -> number(in);
            case 0xF1, 0xF3, 0xF5 -> 1;
            case 0xF2 -> 2;
            default -> 0;
        };
        return new TrackEvent(delta, status, kind, 0, in.slice(length), padded);
    }

    boolean endsTrack() {
        return status == META && first == END_OF_TRACK;
    }

    /** Returns the running status after this event. */
    int running(int before) {
        return status < 0xF0 ? status : before;
    }

    /** Reads a variable-length quantity. */
    private static long number(ByteReader in) {
        long value = 0;
        for (int i = 0; i < LONGEST_NUMBER && value < LARGEST_NUMBER >> 7; i++) {
            int next = in.next();
            value = (value << 7) | (next & 0x7F);
            if (next < 0x80) {
                return value;
            }
        }
        throw in.damaged("a number is too long");
    }
}
