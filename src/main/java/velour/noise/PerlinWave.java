package velour.noise;

import java.util.EnumMap;
import java.util.Map;
import velour.random.RandomKind;
import velour.random.RandomSource;

/**
 * One cycle of gradient noise as a waveform, after Artem Popov's Andes synthesiser. Every wave loops with no seam and
 * has a peak of 1 and no DC. It is mutable, and allocates nothing when it changes, so it can be swept while it plays.
 */
public final class PerlinWave {
    /** The most octaves. */
    public static final int MAX_OCTAVES = 16;
    /** The highest lacunarity. */
    public static final int MAX_LACUNARITY = 8;

    /** An octave is this much faster than the first at most: past hearing, even on the lowest note. */
    private static final int FASTEST = 1024;
    /** An octave's energy reaches about this many times its own frequency. */
    private static final int BANDWIDTH = 3;

    private static final int MIN_POINTS = 512;
    private static final int POINTS_PER_TURN = 32;
    private static final int MAX_POINTS = 16 * FASTEST;
    /** Halvings of the range -1 to 1 in the search for a level. */
    private static final int SEARCH_STEPS = 16;

    private final Map<RandomKind, RandomSource> generators = new EnumMap<>(RandomKind.class);
    /** Octave after octave, two gradients for each turn. */
    private final double[] gradients = new double[4 * FASTEST];
    /** The cycle, and its first point again. */
    private final float[] table = new float[MAX_POINTS + 1];

    private RandomKind random = RandomKind.PCG32;
    private long seed = 1;
    private PerlinBasis basis = PerlinBasis.PERLIN;
    private int octaves = 4;
    private double persistence = 0.5;
    private int lacunarity = 2;
    private double rotation;
    private double warp;
    private boolean alternate = true;

    private boolean stale = true;
    private int kept;
    private int points;

    /** Makes a wave of four alternating Perlin octaves, each twice as fast and half as strong as the last. */
    public PerlinWave() {}

    /** Picks the gradients. */
    public PerlinWave seed(RandomKind random, long seed) {
        stale |= random != this.random || seed != this.seed;
        this.random = random;
        this.seed = seed;
        return this;
    }

    /** Picks how the gradients are joined. */
    public PerlinWave basis(PerlinBasis basis) {
        stale |= basis != this.basis;
        this.basis = basis;
        return this;
    }

    /** Sums so many octaves, each {@code lacunarity} times as fast and {@code persistence} as strong as the last. */
    public PerlinWave fractal(int octaves, double persistence, int lacunarity) {
        RangeChecks.check("octaves", octaves, 1, MAX_OCTAVES);
        RangeChecks.check("persistence", persistence, 0, 1);
        RangeChecks.check("lacunarity", lacunarity, 2, MAX_LACUNARITY);
        stale |= octaves != this.octaves || persistence != this.persistence || lacunarity != this.lacunarity;
        this.octaves = octaves;
        this.persistence = persistence;
        this.lacunarity = lacunarity;
        return this;
    }

    /** Adds from 0 to 2 to each gradient, reflecting it at 1. At 2 every gradient has become its opposite. */
    public PerlinWave rotation(double rotation) {
        stale |= RangeChecks.check("rotation", rotation, 0, 2) != this.rotation;
        this.rotation = rotation;
        return this;
    }

    /** Bends the wave's time by the wave itself, from 0 to 1. */
    public PerlinWave warp(double warp) {
        stale |= RangeChecks.check("warp", warp, 0, 1) != this.warp;
        this.warp = warp;
        return this;
    }

    /** Makes the gradients rise and fall in turn, and the first octave's steep, for a strong fundamental. */
    public PerlinWave alternate(boolean alternate) {
        stale |= alternate != this.alternate;
        this.alternate = alternate;
        return this;
    }

    /** Returns the wave as a tone. The tone goes on reading this wave, so make one wave for each tone. */
    public Noise tone(double frequency, int sampleRate) {
        double step = RangeChecks.check("frequency", frequency, 0, sampleRate / 2.0) / sampleRate;
        return new Noise() {
            private double phase;

            @Override
            public void read(float[] samples, int from, int count) {
                prepare(step);
                for (int i = from; i < from + count; i++) {
                    samples[i] = (float) at(phase);
                    phase += phase + step >= 1 ? step - 1 : step;
                }
            }
        };
    }

    /**
     * Brings the cycle up to date, without the octaves that would alias at a pitch in cycles a sample.
     *
     * @return whether it changed
     */
    public boolean prepare(double pitch) {
        int fitting = 1;
        while (fitting < octaves && speed(fitting) <= FASTEST && BANDWIDTH * warpedSpeed(fitting) * pitch <= 0.5) {
            fitting++;
        }
        if (!stale && fitting == kept) {
            return false;
        }
        stale = false;
        kept = fitting;
        points = MIN_POINTS;
        while (points < MAX_POINTS && points < POINTS_PER_TURN * warpedSpeed(kept - 1)) {
            points *= 2;
        }
        drawGradients();
        fillTable();
        return true;
    }

    /** Returns the value of the {@linkplain #prepare prepared} cycle at a phase in [0, 1). */
    public double at(double phase) {
        double x = phase * points;
        int point = (int) x;
        return table[point] + (x - point) * (table[point + 1] - table[point]);
    }

    /** Returns the level that a share of the {@linkplain #prepare prepared} cycle lies above. */
    public double levelExceededBy(double share) {
        double level = 0;
        double move = 0.5;
        for (int step = 0; step < SEARCH_STEPS; step++, move /= 2) {
            int above = 0;
            for (int i = 0; i < points; i++) {
                above += table[i] > level ? 1 : 0;
            }
            level += above > share * points ? move : -move;
        }
        return level;
    }

    /** Returns the prepared cycle's {@link #points}, and its first point again. */
    float[] table() {
        return table;
    }

    /** Returns how many points the prepared cycle has: a power of two. */
    int points() {
        return points;
    }

    /** Returns how many times as fast as the first an octave is. */
    private int speed(int octave) {
        int speed = 1;
        for (int i = 0; i < octave; i++) {
            speed *= lacunarity;
        }
        return speed;
    }

    /** Warp hurries time along by the wave's slope, which reaches about twice the root of its octaves' squares. */
    private double warpedSpeed(int octave) {
        double slopes = 0;
        double slope = 1;
        for (int i = 0; i <= octave; i++, slope *= persistence * lacunarity) {
            slopes += slope * slope;
        }
        return speed(octave) * (1 + 2 * warp * Math.sqrt(slopes));
    }

    private void drawGradients() {
        RandomSource source = generators.computeIfAbsent(random, kind -> kind.create(0));
        source.reseed(RandomKind.scramble(seed, 0));
        int count = 2 * (speed(kept) - 1) / (lacunarity - 1);
        for (int i = 0; i < count; i++) {
            double turned = source.nextSigned() + rotation;
            double gradient = turned > 1 ? 2 - turned : turned;
            double steepness = i < 2 ? (1 + Math.abs(gradient)) / 2 : Math.abs(gradient);
            gradients[i] = alternate ? (i % 2 == 0 ? steepness : -steepness) : gradient;
        }
    }

    private void fillTable() {
        double sum = 0;
        for (int i = 0; i < points; i++) {
            double x = 2.0 * i / points;
            table[i] = (float) fractalAt(warp == 0 ? x : x + warp * fractalAt(x));
            sum += table[i];
        }
        double mean = sum / points;
        double peak = Double.MIN_NORMAL;
        for (int i = 0; i < points; i++) {
            peak = Math.max(peak, Math.abs(table[i] - mean));
        }
        for (int i = 0; i < points; i++) {
            table[i] = (float) ((table[i] - mean) / peak);
        }
        table[points] = table[0];
    }

    /** Each octave's gradients wrap round at x = 2, so the sum repeats there, in slope as well as in value. */
    private double fractalAt(double x) {
        double turn = x / 2 - Math.floor(x / 2);
        double sum = 0;
        double strength = 1;
        for (int octave = 0, first = 0, cells = 2; octave < kept; octave++, first += cells, cells *= lacunarity) {
            double position = turn * cells;
            int left = Math.min((int) position, cells - 1);
            int right = left + 1 == cells ? 0 : left + 1;
            sum += strength * basis.between(octave, gradients[first + left], gradients[first + right], position - left);
            strength *= persistence;
        }
        return sum;
    }
}
