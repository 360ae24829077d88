package velour.ui.grid;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import velour.edit.Fields;
import velour.edit.FlowEffects;
import velour.edit.Typing;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.Notes;
import velour.song.Song;
import velour.song.Words;
import velour.ui.kit.Ink;

/** Paints cells: notes in their voice's colour, the other fields in their own, and empty ones as dots. */
final class CellPainter {
    private static final String[] HEX =
            IntStream.range(0, 256).mapToObj(Words::hex).toArray(String[]::new);
    private static final String[] NOTES = IntStream.rangeClosed(Notes.RELEASE, Notes.HIGHEST)
            .mapToObj(Notes::name)
            .toArray(String[]::new);

    private final Graphics2D g;
    private final Geometry geometry;
    private final Song song;
    private final Map<Ink, Color> colors = new EnumMap<>(Ink.class);
    private final int dot;

    CellPainter(Graphics2D g, Geometry geometry, Song song) {
        this.g = g;
        this.geometry = geometry;
        this.song = song;
        this.dot = Math.max(1, geometry.charWidth / 4);
    }

    /** Paints a field of a cell; {@code instrument} is the one its note plays with, and a dim cell is all in one colour. */
    void paint(Cell cell, int channel, int field, int y, int instrument, boolean dim) {
        int x = geometry.fieldX(channel, field);
        if (!Fields.isEmpty(cell, field)) {
            g.setColor(color(dim ? Ink.FAINT : ink(cell, field, instrument)));
            g.drawString(text(cell, field), x, y + geometry.baseline);
        } else if (!dim) {
            g.setColor(color(Ink.LINE));
            for (int at = 0; at < geometry.fieldWidth(field); at += geometry.charWidth) {
                g.fillRect(x + at + (geometry.charWidth - dot) / 2, y + (geometry.rowHeight - dot) / 2, dot, dot);
            }
        }
        boolean collapsed = geometry.fields(channel) == 1;
        if (collapsed && !cell.effects().isEmpty()) {
            g.setColor(color(dim ? Ink.FAINT : Ink.EFFECT));
            g.fillRect(geometry.edge(channel + 1) - dot - 1, y + geometry.rowHeight / 4, dot, geometry.rowHeight / 2);
        }
    }

    /** Paints the digits of an effect that is being typed. */
    void paintDraft(String digits, int channel, int field, int y) {
        g.setColor(color(Typing.startsAnEffect(digits) ? Ink.TEXT : Ink.DANGER));
        g.drawString((digits + "???").substring(0, 4), geometry.fieldX(channel, field), y + geometry.baseline);
    }

    static String hex(int value) {
        return HEX[value];
    }

    private Color color(Ink ink) {
        return colors.computeIfAbsent(ink, Ink::color);
    }

    private static String text(Cell cell, int field) {
        return switch (field) {
            case Fields.NOTE -> NOTES[cell.note() - Notes.RELEASE];
            case Fields.INSTRUMENT -> HEX[cell.instrument()];
            case Fields.VOLUME -> HEX[cell.volume()].substring(1);
            default -> {
                Effect effect = cell.effect(field - Fields.FIRST_EFFECT);
                yield HEX[Objects.requireNonNull(effect.type()).code()] + HEX[effect.value()];
            }
        };
    }

    private Ink ink(Cell cell, int field, int instrument) {
        boolean exists = instrument < song.instruments().size();
        return switch (field) {
            case Fields.NOTE ->
                !Notes.isPitched(cell.note()) || !exists
                        ? Ink.MUTED
                        : Ink.of(song.instruments().get(instrument).voice().type());
            case Fields.INSTRUMENT -> exists ? Ink.INSTRUMENT : Ink.DANGER;
            case Fields.VOLUME -> Ink.VOLUME;
            default -> FlowEffects.includes(cell.effect(field - Fields.FIRST_EFFECT)) ? Ink.FLOW : Ink.EFFECT;
        };
    }
}
