package velour.audio;

/** The time and the short waits of the audio thread. Tests stand in for it. */
interface AudioClock {
    AudioClock SYSTEM = new AudioClock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void pause() {
            try {
                // On Windows parkNanos waits for the system's 15.6 ms tick. For a sleep that is not a multiple of
                // 10 ms, Java shortens that tick to 1 ms.
                Thread.sleep(1);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    };

    long nanos();

    /** Waits for about a millisecond. It may take far longer, so callers read the time and never count pauses. */
    void pause();
}
