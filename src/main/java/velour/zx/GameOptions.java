package velour.zx;

import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import velour.song.TextFormat;
import velour.zx.player.CallOptions;
import velour.zx.z80.Ula;

/** How a Spectrum program behaves towards the game that calls it, and how its source is written. It is immutable. */
public final class GameOptions {
    private static final int SHORTEST_SLICE = 2;
    private static final int LONGEST_SLICE = 1000;
    private static final int LONGEST_PREFIX = 24;

    private final OptionalInt border;
    private final Set<StopInput> stop;
    private final int sliceMillis;
    final String prefix;
    final Dialect dialect;

    private GameOptions(OptionalInt border, Set<StopInput> stop, int sliceMillis, String prefix, Dialect dialect) {
        this.border = border;
        this.stop = stop;
        this.sliceMillis = sliceMillis;
        this.prefix = prefix;
        this.dialect = dialect;
    }

    /** Returns those of an exported song: a black border, any key stops it, no slices, and source for pasmo. */
    public static GameOptions defaults() {
        return new GameOptions(OptionalInt.of(0), Set.of(StopInput.KEYS), 0, "velour", Dialect.PASMO);
    }

    /** Sets the border's colour while sound plays, from 0 to 7. */
    public GameOptions withBorder(int colour) {
        TextFormat.checkRange("the border's colour", colour, 0, 7);
        return new GameOptions(OptionalInt.of(colour), stop, sliceMillis, prefix, dialect);
    }

    /** Keeps the border in the colour that the system variable BORDCR has at each call. */
    public GameOptions withBasicBorder() {
        return new GameOptions(OptionalInt.empty(), stop, sliceMillis, prefix, dialect);
    }

    /** Sets the border from text: a colour's number, or {@code basic}. */
    public GameOptions withBorder(String text) {
        if (text.strip().equalsIgnoreCase("basic")) {
            return withBasicBorder();
        }
        if (!text.strip().matches("[0-7]")) {
            throw new IllegalArgumentException(
                    "the border is " + TextFormat.quote(text) + "; it must be 0 to 7, or basic");
        }
        return withBorder(Integer.parseInt(text.strip()));
    }

    /** Sets what stops the music, which may be nothing. In a bank it stops only the pieces that loop. */
    public GameOptions withStop(Set<StopInput> inputs) {
        return new GameOptions(border, Set.copyOf(inputs), sliceMillis, prefix, dialect);
    }

    /** Sets what stops the music from text: a list such as {@code space,kempston}, or {@code none}. */
    public GameOptions withStop(String text) {
        Set<StopInput> inputs = EnumSet.noneOf(StopInput.class);
        if (!text.strip().equalsIgnoreCase("none")) {
            for (String name : text.strip().split("\\s*,\\s*|\\s+", -1)) {
                if (TextFormat.all(StopInput.class).stream().noneMatch(name::equalsIgnoreCase)) {
                    throw new IllegalArgumentException("what stops the music is " + TextFormat.quote(text)
                            + "; it must be any of keys, space and kempston, with commas between them, or none");
                }
                inputs.add(TextFormat.parse(StopInput.class, "what stops the music", name));
            }
        }
        return withStop(inputs);
    }

    /** Makes each call return to the game after at most so many milliseconds, from 2 to 1,000. */
    public GameOptions withSlice(int millis) {
        TextFormat.checkRange("the slice in milliseconds", millis, SHORTEST_SLICE, LONGEST_SLICE);
        return new GameOptions(border, stop, millis, prefix, dialect);
    }

    /** Sets the start of every label in the source. An underscore follows it. */
    public GameOptions withPrefix(String name) {
        if (!name.matches("[A-Za-z]\\w{0," + (LONGEST_PREFIX - 1) + "}")) {
            throw new IllegalArgumentException(
                    "the prefix is " + TextFormat.quote(name) + "; it must be a letter, and then up to "
                            + (LONGEST_PREFIX - 1) + " letters, digits and underscores, without accents");
        }
        return new GameOptions(border, stop, sliceMillis, name.replaceFirst("_$", ""), dialect);
    }

    /** Sets the assembler that the source is for. */
    public GameOptions withDialect(Dialect chosen) {
        return new GameOptions(border, stop, sliceMillis, prefix, chosen);
    }

    boolean sliced() {
        return sliceMillis > 0;
    }

    /** Returns what stops the music, in a few words, or nothing. */
    String stopper() {
        String keyboard = stop.contains(StopInput.KEYS) ? "a key" : stop.contains(StopInput.SPACE) ? "SPACE" : "";
        return stop.contains(StopInput.KEMPSTON)
                ? (keyboard.isEmpty() ? "" : keyboard + " or ") + "the joystick"
                : keyboard;
    }

    /** Slices are timed for the 48K, the slower machine, so that they hold on both. */
    CallOptions calls() {
        return new CallOptions(
                border,
                stop.contains(StopInput.KEYS),
                stop.contains(StopInput.SPACE),
                stop.contains(StopInput.KEMPSTON),
                sliceMillis * (Ula.ZX48.clock() / 1000));
    }
}
