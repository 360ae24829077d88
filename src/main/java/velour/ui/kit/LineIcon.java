package velour.ui.kit;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.stream.Stream;
import javax.swing.Icon;

/** The icons, drawn as lines on a grid of 16, so that they are sharp at any scale and follow the theme. */
public enum LineIcon {
    PLAY("4.5 3 13 8 4.5 13 fill"),
    PLAY_PATTERN("3 3 3 13; 6.5 3.5 13.5 8 6.5 12.5 fill"),
    STOP("4 4 12 4 12 12 4 12 fill"),
    RECORD("8 8 4.5 dot"),
    RECORD_PLAY("5 8 3.2 dot; 10 4.5 14.5 8 10 11.5 fill"),
    METRONOME("6.3 2.5 9.7 2.5 12.5 13.5 3.5 13.5 6.3 2.5; 8 10.5 13.5 4"),
    SPEAKER("2.5 6.5 5 6.5 8.5 3.5 8.5 12.5 5 9.5 2.5 9.5 fill; 11.5 5.5 12.7 8 11.5 10.5"),
    FOLLOW("8 2.5 8 10; 4.5 7 8 10.5 11.5 7; 3 13.5 13 13.5"),
    LOOP("3 8 3 4.5 13 4.5; 11 2.5 13 4.5 11 6.5; 13 8 13 11.5 3 11.5; 5 9.5 3 11.5 5 13.5"),
    ADD("8 3 8 13; 3 8 13 8"),
    REMOVE("3 8 13 8"),
    CLONE("6 6 13.5 6 13.5 13.5 6 13.5 6 6; 2.5 10 2.5 2.5 10 2.5"),
    REPEAT("3 5.5 13 5.5; 3 10.5 13 10.5"),
    UP("4 10 8 6 12 10"),
    DOWN("4 6 8 10 12 6"),
    OPEN("2 3.5 6 3.5 7.5 5.5 14 5.5 14 12.5 2 12.5 2 3.5"),
    SAVE("8 2.5 8 9.5; 5 7 8 10 11 7; 2.5 10.5 2.5 13.5 13.5 13.5 13.5 10.5"),
    PRESETS("8 2 9.8 6.2 14 6.5 10.8 9.4 11.8 13.6 8 11.3 4.2 13.6 5.2 9.4 2 6.5 6.2 6.2 8 2");

    /** Polylines as x y pairs, parted by semicolons; "fill" closes and fills one, and "dot" is x y radius. */
    private final String drawing;

    LineIcon(String drawing) {
        this.drawing = drawing;
    }

    public Icon icon(ThemeColor themeColor) {
        return new FlatAbstractIcon(16, 16, null) {
            @Override
            protected void paintIcon(Component component, Graphics2D g) {
                g.setColor((component.isEnabled() ? themeColor : ThemeColor.FAINT).color());
                g.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                for (String part : drawing.split("; ", -1)) {
                    draw(g, part);
                }
            }
        };
    }

    private static void draw(Graphics2D g, String part) {
        double[] n = Stream.of(part.split(" "))
                .filter(word -> Character.isDigit(word.charAt(0)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (part.endsWith("dot")) {
            g.fill(new Ellipse2D.Double(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]));
            return;
        }
        Path2D path = new Path2D.Double();
        path.moveTo(n[0], n[1]);
        for (int i = 2; i < n.length; i += 2) {
            path.lineTo(n[i], n[i + 1]);
        }
        if (part.endsWith("fill")) {
            path.closePath();
            g.fill(path);
        }
        g.draw(path);
    }
}
