package velour.zx;

import java.util.ArrayList;
import java.util.List;
import velour.song.Credits;

/** The BASIC program that loads the player, shows the credits and plays. Its text is in the Spectrum's codes. */
final class Loader {
    static final int FIRST_LINE = 10;

    private static final String AT = "\254";
    private static final String CODE = "\257";
    private static final String VAL = "\260";
    private static final String USR = "\300";
    private static final String INK = "\331";
    private static final String PAPER = "\332";
    private static final String BRIGHT = "\334";
    private static final String BORDER = "\347";
    private static final String GO_TO = "\354";
    private static final String LOAD = "\357";
    private static final String PRINT = "\365";
    private static final String RUN = "\367";
    private static final String RANDOMIZE = "\371";
    private static final String CLS = "\373";
    private static final String CLEAR = "\375";

    private static final int COLUMNS = 32;
    private static final int MOST_ROWS = 4;

    private Loader() {}

    /** Returns the program, a byte to a character. RUN plays the music again. */
    static String of(Credits credits, int origin) {
        String colours = BORDER + number(0) + ":" + PAPER + number(0) + ":" + INK + number(7);
        List<String> title = rows(credits.title());
        return line(
                        1,
                        CLS + ":" + PRINT + BRIGHT + number(1) + centred(title, 10 - title.size())
                                + ":" + PRINT + INK + number(5) + centred(rows(credits.author()), 11)
                                + ":" + PRINT + INK + number(4) + centred(List.of("A key stops. RUN plays again."), 19))
                + line(2, RANDOMIZE + USR + number(origin) + ":" + GO_TO + number(9999))
                + line(FIRST_LINE, colours + ":" + CLEAR + number(origin - 1) + ":" + LOAD + "\"\"" + CODE + ":" + RUN);
    }

    private static String line(int number, String statements) {
        int length = statements.length() + 1;
        return "" + (char) (number >> 8) + (char) (number & 255) + (char) (length & 255) + (char) (length >> 8)
                + statements + "\r";
    }

    /** VAL spares each number the hidden binary form that would have to follow it. */
    private static String number(int value) {
        return VAL + '"' + value + '"';
    }

    private static String centred(List<String> rows, int top) {
        StringBuilder items = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            String row = rows.get(i);
            items.append(';' + AT + number(top + i) + ',' + number((COLUMNS - row.length()) / 2));
            items.append(";\"").append(row.replace("\"", "\"\"")).append('"');
        }
        return items.toString();
    }

    /** Breaks text between words, into as many rows as there is room for. */
    private static List<String> rows(String text) {
        List<String> rows = new ArrayList<>();
        String rest = SpectrumText.codes(text);
        while (!rest.isEmpty() && rows.size() < MOST_ROWS) {
            int space = rest.lastIndexOf(' ', COLUMNS);
            String row = SpectrumText.cut(rest, rest.length() > COLUMNS && space > 0 ? space : COLUMNS);
            rows.add(row);
            rest = rest.substring(row.length()).strip();
        }
        return rows;
    }
}
