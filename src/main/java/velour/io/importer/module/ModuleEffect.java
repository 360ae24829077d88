package velour.io.importer.module;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The effects of XM, which include those of MOD, each with the start of its name in a pattern. */
enum ModuleEffect {
    ARPEGGIO("0"),
    SLIDE_UP("1"),
    SLIDE_DOWN("2"),
    GLIDE("3"),
    VIBRATO("4"),
    GLIDE_AND_VOLUME("5"),
    VIBRATO_AND_VOLUME("6"),
    TREMOLO("7"),
    SAMPLE_OFFSET("9"),
    VOLUME_SLIDE("A"),
    JUMP("B"),
    VOLUME("C"),
    BREAK("D"),
    FINE_UP("E1"),
    FINE_DOWN("E2"),
    PATTERN_LOOP("E6"),
    RETRIGGER("E9"),
    FINE_VOLUME_UP("EA"),
    FINE_VOLUME_DOWN("EB"),
    CUT("EC"),
    DELAY("ED"),
    PATTERN_DELAY("EE"),
    SPEED("F"),
    GLOBAL_VOLUME("G"),
    GLOBAL_VOLUME_SLIDE("H"),
    KEY_OFF("K"),
    RETRIGGER_AND_VOLUME("R"),
    EXTRA_FINE_UP("X1"),
    EXTRA_FINE_DOWN("X2"),
    PAN("8"),
    COARSE_PAN("E8"),
    PAN_SLIDE("P"),
    /** Any that a song has no use for, or no way to play. */
    OTHER("");

    private static final int COUNT = Character.MAX_RADIX;
    /** By effect and the first digit of its value. */
    private static final List<ModuleEffect> TABLE = IntStream.range(0, 16 * COUNT)
            .mapToObj(index -> name(index / 16, index % 16 * 16))
            .map(name -> Stream.of(values())
                    .filter(effect -> effect.code.equals(name))
                    .findAny()
                    .orElse(OTHER))
            .toList();

    private final String code;

    ModuleEffect(String code) {
        this.code = code;
    }

    static ModuleEffect of(int effect, int value) {
        return effect < COUNT ? TABLE.get(16 * effect + (value >> 4)) : OTHER;
    }

    /** Returns an effect's letter and, for E and X, the digit that picks among their effects. */
    static String name(int effect, int value) {
        String letter = effect < COUNT ? Integer.toString(effect, COUNT) : "?";
        return (letter.matches("[ex]") ? letter + Integer.toHexString(value >> 4) : letter).toUpperCase(Locale.ROOT);
    }
}
