package velour.zx.file;

import java.text.Normalizer;

/** Makes users' text safe for the Spectrum, whose other codes are keywords and controls. */
public final class SpectrumText {
    private static final String FROM = "‘’“”–—øØłŁđĐı";
    private static final String TO = "''\"\"--oOlLdDi";

    private SpectrumText() {}

    /** Returns one line of printable ASCII. Accents are dropped, and what has no likeness becomes a question mark. */
    public static String plain(String text) {
        return reduce(text, "");
    }

    /** Returns one line in the Spectrum's own codes, which have £ and © and no backquote. */
    static String codes(String text) {
        return reduce(text, "£©").replace('`', '\'').replace('£', '`').replace('©', '\177');
    }

    private static String reduce(String text, String kept) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .replace("ß", "ss")
                .strip()
                .codePoints()
                .forEach(letter -> {
                    int like = FROM.indexOf(letter);
                    boolean known = letter < 127 || kept.indexOf(letter) >= 0;
                    plain.append(known ? (char) letter : like >= 0 ? TO.charAt(like) : '?');
                });
        return plain.toString();
    }

    /** Returns at most so many characters. */
    public static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
