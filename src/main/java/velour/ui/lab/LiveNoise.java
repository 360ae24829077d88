package velour.ui.lab;

import velour.lab.NoiseSetting;
import velour.lab.SpectrumCurve;
import velour.signal.SampleSource;
import velour.signal.Welch;

/** A running copy of the lab's noise: its first samples, and a spectrum that sharpens as more of it streams by. */
final class LiveNoise {
    private static final int WINDOW = 4096;
    /** Windows taken at once, so that a slider in motion already shows a curve. */
    private static final int FIRST_WINDOWS = 24;

    private static final int WINDOWS_A_FRAME = 6;
    /** How much of the average survives a frame: it keeps moving a little, as the noise does. */
    private static final double MEMORY = 0.995;

    final NoiseSetting setting;
    /** The first samples. */
    final float[] opening = new float[WINDOW / 2];

    private final SampleSource source;
    private final Welch welch;
    private final float[] block = new float[WINDOW];

    LiveNoise(NoiseSetting setting) {
        this.setting = setting;
        source = setting.open();
        welch = new Welch(setting.rate(), WINDOW);
        source.read(opening, 0, opening.length);
        take(FIRST_WINDOWS);
    }

    void advance() {
        welch.fade(MEMORY);
        take(WINDOWS_A_FRAME);
    }

    private void take(int windows) {
        for (int i = 0; i < windows / 2; i++) {
            welch.add(block, 0, source.read(block, 0, block.length));
        }
    }

    SpectrumCurve curve() {
        return setting.curve("measured", welch.spectrum());
    }
}
