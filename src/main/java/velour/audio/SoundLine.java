package velour.audio;

/** An open sound device that takes mono samples. One thread writes; any thread may close it. */
public interface SoundLine extends AutoCloseable {
    /** Opens a line; the editor is given one of these, so that tests can stand in for the device. */
    interface Opener {
        SoundLine open() throws SoundProblem;
    }

    /** Returns the device's name. */
    String name();

    int sampleRate();

    /** Waits, if the device can tell, until so many samples would fit. */
    default void awaitRoom(int count) {}

    /** Queues samples, waiting until they fit. */
    void write(float[] samples, int count) throws SoundProblem;

    /** Returns how many samples are queued and not yet heard. */
    int queued();

    /** Waits until all that is queued has been heard. */
    void drain();

    /** Also frees a write that is waiting. */
    @Override
    void close();
}
