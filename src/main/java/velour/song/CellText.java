package velour.song;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell as text. */
final class CellText {
    private CellText() {}

    static String format(Cell cell, int effectColumns) {
        StringBuilder text = new StringBuilder(Notes.name(cell.note()));
        text.append(' ').append(cell.instrument() == Cell.NONE ? ".." : TextFormat.hex(cell.instrument()));
        text.append(' ')
                .append(
                        cell.volume() == Cell.NONE
                                ? '.'
                                : TextFormat.hex(cell.volume()).charAt(1));
        for (int i = 0; i < Math.max(effectColumns, cell.effects().size()); i++) {
            text.append(' ').append(cell.effect(i));
        }
        return text.toString();
    }

    static Cell parse(String text) {
        List<String> fields = Lists.words(text);
        if (fields.isEmpty()) {
            return Cell.EMPTY;
        }
        int note = Notes.parse(fields.get(0));
        int instrument = fields.size() > 1 ? hex(fields.get(1), 2, "an instrument; use 00 to FF or ..") : Cell.NONE;
        int volume = fields.size() > 2 ? hex(fields.get(2), 1, "a volume; use 0 to F or .") : Cell.NONE;
        List<Effect> effects = new ArrayList<>();
        for (int i = 3; i < fields.size(); i++) {
            effects.add(effect(fields.get(i)));
        }
        Cell cell = new Cell(note, instrument, volume, effects);
        return cell.isEmpty() ? Cell.EMPTY : cell;
    }

    private static Effect effect(String field) {
        int digits = hex(field, 4, "an effect; use four hex digits or ....");
        if (digits == Cell.NONE) {
            return Effect.NONE;
        }
        Optional<EffectType> type = EffectType.of(digits >> 8);
        if (type.isEmpty()) {
            String known = Stream.of(EffectType.values()).map(EffectType::form).collect(Collectors.joining(" "));
            throw new IllegalArgumentException(TextFormat.quote(field) + " is not a known effect; use one of " + known);
        }
        return new Effect(type.get(), digits & 255);
    }

    private static int hex(String field, int digits, String expected) {
        boolean dots = true;
        boolean hex = field.length() == digits;
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            dots &= c == '.' || c == '-' || c == '\u2026';
            hex &= HexFormat.isHexDigit(c);
        }
        if (!dots && !hex) {
            throw new IllegalArgumentException(TextFormat.quote(field) + " is not " + expected);
        }
        return dots ? Cell.NONE : HexFormat.fromHexDigits(field);
    }
}
