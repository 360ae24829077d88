package velour.random;

/** A generator with 64 bits of state and of output. */
abstract class WideSource extends RandomSource {
    /** Stands in for a zero seed, which a xorshift never leaves. */
    static final long NOT_ZERO = 161_803_398;

    @Override
    final int top32() {
        return (int) (nextOutput() >>> 32);
    }

    @Override
    final long top64() {
        return nextOutput();
    }
}
