package velour.ui.grid;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import velour.edit.CellFields;
import velour.edit.FlowEffects;
import velour.edit.PatternTyping;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.Notes;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.kit.ThemeColor;

/** Paints cells: notes in their voice's colour, the other fields in their own, and empty ones as dots. */
final class CellPainter {
    private static final String[] HEX =
            IntStream.range(0, 256).mapToObj(TextFormat::hex).toArray(String[]::new);
    private static final String[] NOTES = IntStream.rangeClosed(Notes.RELEASE, Notes.HIGHEST)
            .mapToObj(Notes::name)
            .toArray(String[]::new);

    private final Graphics2D g;
    private final GridGeometry geometry;
    private final Song song;
    private final Map<ThemeColor, Color> colors = new EnumMap<>(ThemeColor.class);
    private final int dot;

    CellPainter(Graphics2D g, GridGeometry geometry, Song song) {
        this.g = g;
        this.geometry = geometry;
        this.song = song;
        this.dot = Math.max(1, geometry.charWidth / 4);
    }

    /** Paints a field of a cell; {@code instrument} is the one its note plays with, and a dim cell is all in one colour. */
    void paint(Cell cell, int channel, int field, int y, int instrument, boolean dim) {
        int x = geometry.fieldX(channel, field);
        if (!CellFields.isEmpty(cell, field)) {
            g.setColor(color(dim ? ThemeColor.FAINT : themeColor(cell, field, instrument)));
            g.drawString(text(cell, field), x, y + geometry.baseline);
        } else if (!dim) {
            g.setColor(color(ThemeColor.LINE));
            for (int at = 0; at < geometry.fieldWidth(field); at += geometry.charWidth) {
                g.fillRect(x + at + (geometry.charWidth - dot) / 2, y + (geometry.rowHeight - dot) / 2, dot, dot);
            }
        }
        boolean collapsed = geometry.fields(channel) == 1;
        if (collapsed && !cell.effects().isEmpty()) {
            g.setColor(color(dim ? ThemeColor.FAINT : ThemeColor.EFFECT));
            g.fillRect(geometry.edge(channel + 1) - dot - 1, y + geometry.rowHeight / 4, dot, geometry.rowHeight / 2);
        }
    }

    /** Paints the digits of an effect that is being typed. */
    void paintTypedDigits(String digits, int channel, int field, int y) {
        g.setColor(color(PatternTyping.startsAnEffect(digits) ? ThemeColor.TEXT : ThemeColor.DANGER));
        g.drawString((digits + "???").substring(0, 4), geometry.fieldX(channel, field), y + geometry.baseline);
    }

    static String hex(int value) {
        return HEX[value];
    }

    private Color color(ThemeColor themeColor) {
        return colors.computeIfAbsent(themeColor, ThemeColor::color);
    }

    private static String text(Cell cell, int field) {
        return switch (field) {
            case CellFields.NOTE -> NOTES[cell.note() - Notes.RELEASE];
            case CellFields.INSTRUMENT -> HEX[cell.instrument()];
            case CellFields.VOLUME -> HEX[cell.volume()].substring(1);
            default -> {
                Effect effect = cell.effect(field - CellFields.FIRST_EFFECT);
                yield HEX[Objects.requireNonNull(effect.type()).code()] + HEX[effect.value()];
            }
        };
    }

    private ThemeColor themeColor(Cell cell, int field, int instrument) {
        boolean exists = instrument < song.instruments().size();
        return switch (field) {
            case CellFields.NOTE ->
                !Notes.isPitched(cell.note()) || !exists
                        ? ThemeColor.MUTED
                        : ThemeColor.of(
                                song.instruments().get(instrument).voice().type());
            case CellFields.INSTRUMENT -> exists ? ThemeColor.INSTRUMENT : ThemeColor.DANGER;
            case CellFields.VOLUME -> ThemeColor.VOLUME;
            default ->
                FlowEffects.includes(cell.effect(field - CellFields.FIRST_EFFECT))
                        ? ThemeColor.FLOW
                        : ThemeColor.EFFECT;
        };
    }
}
