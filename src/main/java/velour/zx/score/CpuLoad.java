package velour.zx.score;

/** What one oscillator takes of the processor during a tick. It is overwritten in place. */
final class CpuLoad {
    /** Its share of the time, from 0 to 1. */
    double share;

    /** Its events a second. Each needs a pass of the loop, since a pass serves an oscillator once. */
    double events;

    /** The T-states that its held noise adds to every pass. */
    double perPass;

    void clear() {
        share = 0;
        events = 0;
        perPass = 0;
    }

    /** Takes so many pulses a second, each of some events and T-states. */
    void set(double pulses, int eventsEach, double tStatesEach, int clock) {
        share = pulses * tStatesEach / clock;
        events = pulses * eventsEach;
        perPass = 0;
    }
}
