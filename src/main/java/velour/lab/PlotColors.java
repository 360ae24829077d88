package velour.lab;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The colours of a plot.
 *
 * @param background behind everything
 * @param grid the main grid lines; the others are fainter
 * @param text the title, the legend and the formula's dashes
 * @param muted the subtitle and the axes' labels
 * @param curves one for each curve, in turn
 */
public record PlotColors(Color background, Color grid, Color text, Color muted, List<Color> curves) {
    /** The colours of a saved plot. */
    public static final PlotColors DARK = new PlotColors(
            new Color(0x17141F),
            new Color(0x363046),
            new Color(0xF1EDF7),
            new Color(0xA198B5),
            IntStream.of(0xF2588F, 0xF5A53C, 0x35C2A5, 0x5D9CF5, 0xB180F5, 0xB3CC47, 0xF0704F, 0x4CC8E8)
                    .mapToObj(Color::new)
                    .toList());

    public PlotColors {
        curves = List.copyOf(curves);
    }

    Color curve(int index) {
        return curves.get(index % curves.size());
    }
}
