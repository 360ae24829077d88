package velour.io.json;

/** Undoes what word processors and web pages do to JSON, leaving the text inside quotes as it is. */
final class TypographyRepair {
    private static final char OPEN_QUOTE = '\u201C';
    private static final char CLOSE_QUOTE = '\u201D';
    /** Zero-width space, a stray byte-order mark, and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\u200B\uFEFF\u001A";

    private TypographyRepair() {}

    /** Straightens curly quotes around strings, blanks odd spaces between values, and escapes tabs in strings. */
    static String plain(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'' || c == OPEN_QUOTE || c == CLOSE_QUOTE) {
                i = copyString(text, i, out);
            } else if (c == '#' || c == '/') {
                int end = endOfComment(text, i);
                out.append(text, i, end);
                i = end;
            } else {
                out.append(Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0 ? ' ' : c);
                i++;
            }
        }
        return out.toString();
    }

    private static int copyString(String text, int start, StringBuilder out) {
        char opener = text.charAt(start);
        boolean curly = opener == OPEN_QUOTE || opener == CLOSE_QUOTE;
        char quote = curly ? '"' : opener;
        out.append(quote);
        int i = start + 1;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (c == quote || (curly && (c == CLOSE_QUOTE || c == OPEN_QUOTE))) {
                out.append(quote);
                break;
            }
            if (c == '\t') {
                out.append("\\t");
            } else {
                out.append(c);
            }
            if (c == '\\' && i < text.length()) {
                out.append(text.charAt(i++));
            }
        }
        return i;
    }

    private static int endOfComment(String text, int start) {
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? text.length() : close + 2;
        }
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
