package velour.io.importer.midi;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import velour.io.disk.InputFiles;
import velour.io.importer.common.ByteReader;
import velour.song.TextFormat;

/** Reads the text of a meta event. */
final class MidiText {
    private static final String JAPANESE = "Shift_JIS";
    private static final int LONGEST_TEXT = 200;

    private MidiText() {}

    static String read(ByteReader in) {
        int length = 0;
        while (length < Math.min(in.left(), LONGEST_TEXT) && !in.has(length, "\0")) {
            length++;
        }
        return TextFormat.oneLine(decode(in.take(length))).strip();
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
}
