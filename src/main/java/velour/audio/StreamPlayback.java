package velour.audio;

import java.util.function.DoubleConsumer;
import velour.signal.BitStream;
import velour.signal.PcmStream;
import velour.signal.Speaker;

/** Plays a finished stream from start to end, on the calling thread. */
public final class StreamPlayback {
    /** Nobody is playing along, so the buffer can be long enough to ride out a busy machine. */
    public static final int BUFFER_MILLIS = 250;

    private static final int BLOCK = 1024;

    private StreamPlayback() {}

    /** Returns once the last sample has been heard; {@code progress} takes the share played. */
    public static void play(BitStream stream, Speaker speaker, SoundLine line, DoubleConsumer progress)
            throws SoundProblem {
        float[] samples = new float[BLOCK];
        try (PcmStream pcm = new PcmStream(stream, line.sampleRate(), speaker, 0)) {
            // Silence at both ends: devices swallow their first samples as they wake, and their last as they close.
            writeSilence(line);
            for (int count; (count = pcm.read(samples)) > 0; ) {
                line.write(samples, count);
                progress.accept(pcm.progress());
            }
        }
        writeSilence(line);
        line.drain();
    }

    private static void writeSilence(SoundLine line) throws SoundProblem {
        float[] silence = new float[line.sampleRate() * BUFFER_MILLIS / 1000];
        line.write(silence, silence.length);
    }
}
