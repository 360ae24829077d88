package velour.ui.song;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.edit.Caret;
import velour.edit.NoteInstruments;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;

/** Draws a whole song: time runs to the right, row by row along the order, and each channel has a lane. */
final class OverviewPicture {
    /** A note is drawn until the next, but for no more than so many rows: most have died away by then. */
    private static final int LONGEST_NOTE = 8;

    final Song song;
    final Dimension size;
    /** The width of the channels' names. */
    final int gutter;
    /** The height of the patterns' names. */
    final int header = UIScale.scale(16);
    /** The number of rows before each position, and at the end the number of them all. */
    private final int[] starts;
    // The theme is read here, on the interface thread.
    private final Map<ThemeColor, Color> colors =
            Stream.of(ThemeColor.values()).collect(Collectors.toMap(themeColor -> themeColor, ThemeColor::color));
    private final Font font = Theme.small().deriveFont((float) UIScale.scale(10));
    private final Object smoothing = Theme.textSmoothing();

    OverviewPicture(Song song, Dimension size) {
        this.song = song;
        this.size = size;
        this.gutter = laneHeight() >= UIScale.scale(10) ? UIScale.scale(58) : 0;
        starts = new int[song.order().length() + 1];
        for (int position = 0; position < song.order().length(); position++) {
            starts[position + 1] = starts[position] + song.patternAt(position).length();
        }
    }

    int x(int position, int row) {
        return gutter + (int) ((long) (starts[position] + row) * (size.width - gutter) / starts[starts.length - 1]);
    }

    /** Returns the top of a channel's lane. */
    int y(int channel) {
        return header + channel * (size.height - header) / song.channels().size();
    }

    /** Returns the place that is drawn at a point, or nearest to it. */
    Caret caretAt(Point point) {
        int row = (int)
                ((long) Math.max(0, point.x - gutter) * starts[starts.length - 1] / Math.max(1, size.width - gutter));
        int position = 0;
        while (position + 2 < starts.length && row >= starts[position + 1]) {
            position++;
        }
        int channel = (point.y - header) * song.channels().size() / Math.max(1, size.height - header);
        return new Caret(position, row - starts[position], channel, 0).within(song);
    }

    private int laneHeight() {
        return (size.height - header) / song.channels().size();
    }

    /** Draws it, on any thread, with so many of the screen's pixels to each of the window's. */
    BufferedImage draw(double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(size.width * scale), (int) Math.ceil(size.height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, smoothing);
        paint(g);
        g.dispose();
        return image;
    }

    private Color color(ThemeColor themeColor) {
        return Objects.requireNonNull(colors.get(themeColor));
    }

    private void paint(Graphics2D g) {
        g.setColor(color(ThemeColor.BACKGROUND));
        g.fillRect(0, 0, size.width, size.height);
        NoteInstruments instruments = new NoteInstruments(song);
        g.setFont(font);
        for (int channel = 0; channel < song.channels().size(); channel++) {
            g.setColor(color(channel % 2 == 0 ? ThemeColor.BEAT : ThemeColor.BACKGROUND));
            g.fillRect(0, y(channel), size.width, y(channel + 1) - y(channel));
            String name = song.channels().get(channel).name();
            label(g, name.isBlank() ? String.valueOf(channel + 1) : name, 0, gutter, (y(channel) + y(channel + 1)) / 2);
            paintNotes(g, channel, instruments);
        }
        for (int position = 0; position < song.order().length(); position++) {
            int left = x(position, 0);
            g.setColor(color(position == song.order().loop() ? ThemeColor.ACCENT : ThemeColor.LINE));
            g.fillRect(left, 0, 1, size.height);
            String name = song.patternAt(position).name();
            label(
                    g,
                    name.isBlank() ? TextFormat.hex(song.order().at(position)) : name,
                    left,
                    x(position + 1, 0) - left,
                    header / 2);
        }
    }

    private void label(Graphics2D g, String text, int left, int width, int middle) {
        int pad = UIScale.scale(4);
        if (width >= UIScale.scale(20)) {
            g.setColor(color(ThemeColor.MUTED));
            g.drawString(
                    UiText.fitted(g.getFontMetrics(), TextFormat.oneLine(text), width - pad), left + pad, middle + pad);
        }
    }

    /** Each note is a line in its voice's colour, as high in the lane as it is among the channel's notes. */
    private void paintNotes(Graphics2D g, int channel, NoteInstruments instruments) {
        IntSummaryStatistics range = song.order().patterns().stream()
                .distinct()
                .flatMap(number -> song.patterns().get(number).rows().stream())
                .mapToInt(row -> row.cell(channel).note())
                .filter(Notes::isPitched)
                .summaryStatistics();
        int thickness = Math.max(1, Math.min(UIScale.scale(2), laneHeight() / 3));
        int room = Math.max(0, laneHeight() - thickness - 2);
        for (int position = 0; position < song.order().length(); position++) {
            Pattern pattern = song.patternAt(position);
            int end = pattern.length();
            for (int row = end - 1; row >= 0; row--) {
                int note = pattern.cell(row, channel).note();
                if (Notes.isPitched(note)) {
                    int number = instruments.at(song.order().at(position), row, channel);
                    boolean exists = number < song.instruments().size();
                    g.setColor(color(
                            exists
                                    ? ThemeColor.of(song.instruments()
                                            .get(number)
                                            .voice()
                                            .type())
                                    : ThemeColor.FAINT));
                    int span = range.getMax() - range.getMin();
                    int down = span == 0 ? room / 2 : room * (range.getMax() - note) / span;
                    int left = x(position, row);
                    int right = x(position, Math.min(end, row + LONGEST_NOTE));
                    g.fillRect(left, y(channel) + 1 + down, Math.max(1, right - left - 1), thickness);
                }
                end = note == Notes.NONE ? end : row;
            }
        }
    }
}
