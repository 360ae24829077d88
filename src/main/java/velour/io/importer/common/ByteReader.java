package velour.io.importer.common;

import java.util.Arrays;

/**
 * A cursor over part of a file. No length that the file claims is believed until the bytes are seen to be there.
 *
 * @hidden
 */
public final class ByteReader {
    private final byte[] data;
    private final int end;
    private int at;
    /** What is being read, for errors. */
    private String place;

    public ByteReader(byte[] data, String place) {
        this(data, 0, data.length, place);
    }

    private ByteReader(byte[] data, int at, int end, String place) {
        this.data = data;
        this.at = at;
        this.end = end;
        this.place = place;
    }

    public void enter(String part) {
        place = part;
    }

    /** Returns a second cursor at the same place, to look ahead with. */
    public ByteReader copy() {
        return new ByteReader(data, at, end, place);
    }

    public int left() {
        return end - at;
    }

    /** Tells whether these ASCII characters come so many bytes ahead. */
    public boolean has(int ahead, String text) {
        if (ahead + text.length() > left()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (data[at + ahead + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public int peek() {
        need(1);
        return data[at] & 0xFF;
    }

    public int next() {
        int value = peek();
        at++;
        return value;
    }

    public long bigEndian(int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | next();
        }
        return value;
    }

    public int littleShort() {
        return next() | next() << 8;
    }

    public int littleInt() {
        return Integer.reverseBytes((int) bigEndian(4));
    }

    public void skip(long count) {
        need(count);
        at += (int) count;
    }

    /** Moves past so many bytes, and returns a cursor over them. */
    public ByteReader slice(long count) {
        int from = at;
        skip(count);
        return new ByteReader(data, from, at, place);
    }

    public byte[] take(long count) {
        int from = at;
        skip(count);
        return Arrays.copyOfRange(data, from, at);
    }

    /** Returns how far ahead some text is, or the bytes that are left if it is not there. */
    public int find(String text) {
        int ahead = 0;
        while (ahead < left() && !has(ahead, text)) {
            ahead++;
        }
        return ahead;
    }

    /** Returns how far ahead some text is; it must be there. */
    public int distanceTo(String text) {
        int ahead = find(text);
        need((long) ahead + text.length());
        return ahead;
    }

    public ImportRefusal damaged(String what) {
        return new ImportRefusal(place + " is damaged at byte " + at + ": " + what);
    }

    private void need(long count) {
        if (count > left()) {
            throw end == data.length
                    ? new ImportRefusal("the file is cut off: it ends at byte " + end + ", in " + place)
                    : damaged("its contents run past its end");
        }
    }
}
