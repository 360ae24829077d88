package velour.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import javax.swing.JComponent;
import javax.swing.UIManager;
import velour.song.TextFormat;
import velour.song.VoiceType;

/** The colours that painting code may use. The theme gives their values. */
public enum ThemeColor {
    BACKGROUND,
    BEAT,
    BAR,
    LINE,
    TEXT,
    MUTED,
    FAINT,
    ACCENT,
    CARET_ROW,
    EDIT_ROW,
    PLAY_ROW,
    SELECTION,
    GOOD,
    WARNING,
    DANGER,
    INSTRUMENT,
    VOLUME,
    EFFECT,
    FLOW,
    TONE_VOICE,
    VELVET_VOICE,
    NOISE_VOICE,
    RICH_VOICE,
    WHITE_KEY,
    BLACK_KEY;

    private final String key = "Velour." + TextFormat.of(this);

    /** Returns the colour of a voice's family. */
    public static ThemeColor of(VoiceType type) {
        return switch (type) {
            case PULSE -> TONE_VOICE;
            case COVN, CARN, CTRN -> VELVET_VOICE;
            case LFSR, GRAINY, NOISE -> NOISE_VOICE;
            case RING, PERLIN, SAMPLE -> RICH_VOICE;
        };
    }

    public Color color() {
        return UIManager.getColor(key);
    }

    /** Returns the colour with an opacity from 0 to 1. */
    public Color color(double opacity) {
        return new Color((color().getRGB() & 0xFFFFFF) | ((int) Math.round(255 * opacity) << 24), true);
    }

    /** Gives a component's text this colour, through changes of theme too. */
    public void tint(JComponent component) {
        component.putClientProperty(FlatClientProperties.STYLE, "foreground: $" + key);
    }
}
