package velour.zx.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import velour.song.Credits;

/** The ZXAYEMUL format, with one song. Words are big-endian, and a pointer counts from its own place. */
public final class AyFile {
    private static final int SONGS = 20;
    private static final int SONG_DATA = SONGS + 4;
    private static final int POINTS = SONG_DATA + 14;
    private static final int BLOCKS = POINTS + 6;
    private static final int TEXTS = BLOCKS + 8;
    private static final int FRAMES_A_SECOND = 50;

    /**
     * Players fill the first page with RET, so this is an interrupt routine that does nothing. With none at all, they
     * start the code again when it returns.
     */
    private static final short RETURN = 0x0010;

    private AyFile() {}

    /** Returns the file for code that is called once, at its origin. */
    public static byte[] of(Credits credits, byte[] code, int origin, double seconds) {
        byte[] title = text(credits.title());
        byte[] author = text(credits.author());
        byte[] comment = text(credits.comment());
        int authorAt = TEXTS + title.length;
        int commentAt = authorAt + author.length;
        int codeAt = commentAt + comment.length;
        ByteBuffer file = ByteBuffer.allocate(codeAt + code.length);
        file.put("ZXAYEMUL".getBytes(StandardCharsets.US_ASCII)).putInt(0); // versions, and no special player
        point(file, authorAt);
        point(file, commentAt);
        file.putShort((short) 0); // the last song and the first
        point(file, SONGS);
        point(file, TEXTS);
        point(file, SONG_DATA);
        file.put(new byte[] {0, 1, 2, 3}); // the order of an Amiga's channels
        long frames = (long) Math.ceil(seconds * FRAMES_A_SECOND);
        file.putShort((short) (frames > 0xFFFF ? 0 : frames)); // 0 is an unknown length
        file.putInt(0); // no fade, and what the registers start with
        point(file, POINTS);
        point(file, BLOCKS);
        file.putShort((short) origin).putShort((short) origin).putShort(RETURN); // stack, start, interrupt
        file.putShort((short) origin).putShort((short) code.length);
        point(file, codeAt);
        return file.putShort((short) 0)
                .put(title)
                .put(author)
                .put(comment)
                .put(code)
                .array();
    }

    private static void point(ByteBuffer file, int target) {
        file.putShort((short) (target - file.position()));
    }

    private static byte[] text(String text) {
        return (SpectrumText.cut(SpectrumText.plain(text), 255) + '\0').getBytes(StandardCharsets.US_ASCII);
    }
}
