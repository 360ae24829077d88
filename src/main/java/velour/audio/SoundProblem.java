package velour.audio;

import java.io.IOException;

/** The sound device cannot be opened or has failed. The message suits users. */
public final class SoundProblem extends IOException {
    public SoundProblem(String message) {
        super(message);
    }
}
