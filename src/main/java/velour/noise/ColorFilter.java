package velour.noise;

/** Colours white noise. Pink and brown can pass the range [-1, 1) of the white noise that feeds them. */
public final class ColorFilter {
    private double b0;
    private double b1;
    private double b2;
    private double b3;
    private double b4;
    private double b5;
    private double lastWhite;
    private double brown;

    /** Makes a filter at rest. */
    public ColorFilter() {}

    /** Takes the next white sample and returns the next coloured one. */
    public double next(NoiseColor color, double white) {
        return switch (color) {
            case WHITE -> white;
            case PINK -> pink(white);
            case BROWN -> brown(white);
        };
    }

    /** Paul Kellet's refined filter: six one-pole sections, spread over the octaves. */
    private double pink(double white) {
        b0 = 0.99886 * b0 + 0.0555179 * white;
        b1 = 0.99332 * b1 + 0.0750759 * white;
        b2 = 0.969 * b2 + 0.153852 * white;
        b3 = 0.8665 * b3 + 0.3104856 * white;
        b4 = 0.55 * b4 + 0.5329522 * white;
        b5 = -0.7616 * b5 - 0.016898 * white;
        double sum = b0 + b1 + b2 + b3 + b4 + b5 + 0.5362 * white + 0.115926 * lastWhite;
        lastWhite = white;
        return 0.11 * sum;
    }

    private double brown(double white) {
        brown = (brown + 0.02 * white) / 1.02;
        return 3.5 * brown;
    }
}
