package velour.io.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import velour.io.FileProblem;

/** Reads the files that are small enough to hold, as people save them. */
public final class InputFiles {
    /** The largest such file: 64 MB. */
    public static final int MAX_BYTES = 64 << 20;

    private InputFiles() {}

    /** Returns a file's bytes, or refuses at once a file that is too large. */
    public static byte[] read(Path file) throws FileProblem {
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read has a limit as well.
            byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                throw new FileProblem(file, "the file is over 64 MB, which is the limit");
            }
            return bytes;
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    /** Returns a file's first bytes, by which its kind is known; none for a pipe, which can be read only once. */
    public static byte[] head(Path file, int count) throws FileProblem {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; anything else is Windows-1252. */
    public static String decode(byte[] bytes) {
        Charset unicode = unicodeOf(bytes);
        String text = unicode.equals(StandardCharsets.UTF_8) ? decodeBytewise(bytes) : new String(bytes, unicode);
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** A few Windows-1252 bytes pasted into UTF-8 text do not turn all of its accents into nonsense. */
    private static String decodeBytewise(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        String legacy = null;
        int strays = 0;
        for (; decoder.decode(in, out, true).isError(); strays++) {
            legacy = legacy == null ? new String(bytes, Charset.forName("windows-1252")) : legacy;
            out.put(legacy.charAt(in.position()));
            in.get();
        }
        String text = out.flip().toString();
        if (legacy == null || text.startsWith("\uFEFF")) {
            return text;
        }
        // Windows-1252 text can hold valid UTF-8 by chance, but seldom more of it than not.
        return text.chars().filter(c -> c > 127).count() > 2L * strays ? text : legacy;
    }

    /** Text that starts with a mark or an ASCII character shows its encoding by where the zero bytes are. */
    private static Charset unicodeOf(byte[] b) {
        if (b.length >= 4 && b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b.length >= 4 && b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length >= 2 && (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        if (b.length >= 2 && (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
