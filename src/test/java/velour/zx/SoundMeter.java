package velour.zx;

import java.util.stream.IntStream;
import velour.signal.Spectrum;
import velour.signal.Welch;

/** The purity and the level of a recording at Fuse's rate, from 40 to 5,000 Hz. */
record SoundMeter(Spectrum spectrum) {
    private static final double LOWEST = 40;
    private static final double HIGHEST = 5000;

    /** In Hz: how near a harmonic counts as on it. */
    private static final double NEAR = 4;

    /** Measures some seconds from a time on. */
    static SoundMeter of(float[] samples, double from, double seconds) {
        int count = (int) (seconds * Fuse.SOUND_RATE);
        Welch welch = new Welch(Fuse.SOUND_RATE, seconds >= 2 ? 1 << 16 : 1 << 12);
        welch.add(samples, (int) (from * Fuse.SOUND_RATE), count);
        return new SoundMeter(welch.spectrum());
    }

    private IntStream bins() {
        return IntStream.range(0, spectrum.bins())
                .filter(bin -> spectrum.hz(bin) >= LOWEST && spectrum.hz(bin) <= HIGHEST);
    }

    /** Returns the power in dB. */
    double level() {
        return Spectrum.decibels(bins().mapToDouble(spectrum::power).average().orElseThrow());
    }

    /** Returns the power near the harmonics of a note over all other power, in dB, at the note's real pitch. */
    double purity(double hz) {
        double best = 0;
        for (double cents = -10; cents <= 10; cents += 0.25) {
            double pitch = hz * Math.pow(2, cents / 1200);
            best = Math.max(
                    best,
                    bins().filter(bin -> Math.abs(Math.IEEEremainder(spectrum.hz(bin), pitch)) <= NEAR)
                            .mapToDouble(spectrum::power)
                            .sum());
        }
        return Spectrum.decibels(best / (bins().mapToDouble(spectrum::power).sum() - best));
    }
}
