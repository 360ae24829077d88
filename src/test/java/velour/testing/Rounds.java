package velour.testing;

/** How many random cases a property test tries. */
public final class Rounds {
    private Rounds() {}

    /** Returns the usual number, or a share of it in the mutation profile, which runs each test many times. */
    public static int of(int usual) {
        return Math.max(1, usual / Integer.getInteger("velour.roundsDivisor", 1));
    }
}
