package velour.zx.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import velour.song.Credits;

/** The blocks of a tape: a BASIC loader and the machine code, each after its header. Text is a byte to a character. */
public record Tape(List<String> blocks) {
    private static final char HEADER = 0;
    private static final char DATA = 255;
    private static final char PROGRAM = 0;
    private static final char CODE = 3;
    private static final int NAME_LENGTH = 10;

    private static final String TZX_1_20 = "ZXTape!\032\001\024";
    private static final char STANDARD_BLOCK = 0x10;
    private static final char ARCHIVE_INFO = 0x32;
    private static final char TITLE = 0;
    private static final char AUTHOR = 2;
    private static final int PAUSE_MILLIS = 1000;

    /** Returns a tape of a {@link BasicLoader}'s program and the code that it loads. */
    public static Tape of(Credits credits, String loader, byte[] code, int origin) {
        String title = SpectrumText.codes(credits.title());
        String name = SpectrumText.cut((title.isEmpty() ? "Velour" : title) + " ".repeat(NAME_LENGTH), NAME_LENGTH);
        return new Tape(List.of(
                block(
                        HEADER,
                        PROGRAM + name + word(loader.length()) + word(BasicLoader.FIRST_LINE) + word(loader.length())),
                block(DATA, loader),
                block(HEADER, CODE + name + word(code.length) + word(origin) + word(0x8000)),
                block(DATA, new String(code, StandardCharsets.ISO_8859_1))));
    }

    /** Returns a block's length, flag, content and checksum. */
    private static String block(char flag, String content) {
        char checksum = (char) content.chars().reduce(flag, (a, b) -> a ^ b);
        return word(content.length() + 2) + flag + content + checksum;
    }

    private static String word(int value) {
        return "" + (char) (value & 255) + (char) (value >> 8);
    }

    public byte[] tap() {
        return String.join("", blocks).getBytes(StandardCharsets.ISO_8859_1);
    }

    public byte[] tzx(Credits credits) {
        StringBuilder file = new StringBuilder(TZX_1_20);
        List<String> fields = Stream.of(field(TITLE, credits.title()), field(AUTHOR, credits.author()))
                .filter(field -> !field.isEmpty())
                .toList();
        if (!fields.isEmpty()) {
            String info = (char) fields.size() + String.join("", fields);
            file.append(ARCHIVE_INFO).append(word(info.length())).append(info);
        }
        blocks.forEach(
                block -> file.append(STANDARD_BLOCK).append(word(PAUSE_MILLIS)).append(block));
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String field(char kind, String text) {
        String plain = SpectrumText.cut(SpectrumText.plain(text), 255);
        return plain.isEmpty() ? "" : "" + kind + (char) plain.length() + plain;
    }
}
