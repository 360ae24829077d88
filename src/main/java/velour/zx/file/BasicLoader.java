package velour.zx.file;

import java.util.ArrayList;
import java.util.List;
import velour.song.Credits;

/** The BASIC programs that load a player and call it. Their text is in the Spectrum's codes, a byte to a character. */
public final class BasicLoader {
    static final int FIRST_LINE = 10;

    private static final String INKEY = "\246";
    private static final String AT = "\254";
    private static final String CODE = "\257";
    private static final String VAL = "\260";
    private static final String INT = "\272";
    private static final String PEEK = "\276";
    private static final String USR = "\300";
    private static final String OR = "\305";
    private static final String UNEQUAL = "\311";
    private static final String THEN = "\313";
    private static final String INK = "\331";
    private static final String PAPER = "\332";
    private static final String BRIGHT = "\334";
    private static final String BORDER = "\347";
    private static final String GO_TO = "\354";
    private static final String INPUT = "\356";
    private static final String LOAD = "\357";
    private static final String LET = "\361";
    private static final String POKE = "\364";
    private static final String PRINT = "\365";
    private static final String RUN = "\367";
    private static final String RANDOMIZE = "\371";
    private static final String IF = "\372";
    private static final String CLS = "\373";
    private static final String CLEAR = "\375";

    private static final int COLUMNS = 32;
    private static final int MOST_ROWS = 4;

    /** The system variable whose bit 4 is set under the 128K's own editor and menu. */
    private static final int FLAGS = 23_611;

    /** The key of each piece of a bank, in two columns of the screen. */
    private static final String KEYS = "0123456789abcdefghijklmnopqrstuvwxyz";

    private static final int PAST_THE_END = 9999;

    private BasicLoader() {}

    /**
     * Returns the program that shows a song's credits and plays it. RUN plays it again. The 128K's Tape Loader goes back
     * to its menu when a program ends, where RUN cannot be typed, so on that machine the program waits for a key first.
     *
     * @param stop says what stops the music, or is empty
     */
    public static String ofSong(Credits credits, int origin, boolean sliced, String stop) {
        List<String> title = rows(credits.title());
        String bit4 = VAL + '"' + INT + "(" + PEEK + FLAGS + "/16)-2*" + INT + "(" + PEEK + FLAGS + "/32)\"";
        return line(
                        1,
                        CLS + ":" + PRINT + BRIGHT + number(1) + centred(title, 10 - title.size())
                                + ":" + PRINT + INK + number(5) + centred(rows(credits.author()), 11)
                                + ":" + PRINT + INK + number(4) + centred(List.of(stop, "RUN plays again."), 18))
                + (sliced ? call(2, origin, origin, true) : line(2, RANDOMIZE + USR + number(origin)))
                + line(4, IF + bit4 + "=" + number(0) + THEN + GO_TO + number(PAST_THE_END))
                + line(5, PRINT + INK + number(4) + centred(List.of("R plays again; other keys end."), 19))
                + awaitKey(6)
                + line(8, IF + "k=" + CODE + "\"r\"" + OR + "k=" + CODE + "\"R\"" + THEN + RUN)
                + line(9, GO_TO + number(PAST_THE_END))
                + load(origin);
    }

    /**
     * Returns the program that lists a bank's pieces, and plays each at the press of its key.
     *
     * @param entry the address that plays the piece whose number is at {@code piece}
     */
    public static String ofBank(List<String> names, int origin, boolean sliced, int entry, int piece) {
        StringBuilder list = new StringBuilder(CLS + ":" + PRINT + BRIGHT + number(1));
        list.append(centred(List.of("Press a key to hear its sound"), 0)).append(':' + PRINT);
        int half = KEYS.length() / 2;
        for (int i = 0; i < Math.min(names.size(), KEYS.length()); i++) {
            String name = KEYS.charAt(i) + " " + SpectrumText.cut(SpectrumText.codes(names.get(i)), COLUMNS / 2 - 3);
            list.append(at(2 + i % half, i / half * COLUMNS / 2, name));
        }
        list.append(':' + PRINT + INK + number(4)).append(centred(List.of("ENTER asks for a number"), 21));
        return line(1, list.toString())
                + awaitKey(2)
                + line(
                        4,
                        LET + "n=" + VAL + "\"k-48-7*(k>64)-32*(k>96)\":" + IF + "k=" + number(13) + THEN + INPUT + "n")
                + line(5, IF + "n<" + number(0) + OR + "n>" + number(names.size() - 1) + THEN + GO_TO + number(2))
                + line(6, POKE + number(piece) + ",n")
                + call(7, entry, origin, sliced)
                + line(9, GO_TO + number(2))
                + load(origin);
    }

    /** Returns two lines that play a piece to its end. */
    private static String call(int line, int entry, int origin, boolean sliced) {
        String more =
                IF + "r=" + number(2) + THEN + LET + "r=" + USR + number(origin + 3) + ":" + GO_TO + number(line + 1);
        return line(line, LET + "r=" + USR + number(entry)) + (sliced ? line(line + 1, more) : "");
    }

    /** Returns two lines that wait for a new key, and leave its code in k. */
    private static String awaitKey(int line) {
        return line(line, IF + INKEY + UNEQUAL + "\"\"" + THEN + GO_TO + number(line))
                + line(
                        line + 1,
                        LET + "k=" + CODE + INKEY + ":" + IF + "k=" + number(0) + THEN + GO_TO + number(line + 1));
    }

    private static String load(int origin) {
        String colours = BORDER + number(0) + ":" + PAPER + number(0) + ":" + INK + number(7);
        return line(FIRST_LINE, colours + ":" + CLEAR + number(origin - 1) + ":" + LOAD + "\"\"" + CODE + ":" + RUN);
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
            items.append(at(top + i, (COLUMNS - rows.get(i).length()) / 2, rows.get(i)));
        }
        return items.toString();
    }

    private static String at(int row, int column, String text) {
        return ';' + AT + number(row) + ',' + number(column) + ";\"" + text.replace("\"", "\"\"") + '"';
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
