package velour.ui.session;

import velour.audio.SoundLine;
import velour.audio.SoundProblem;

/** Opens the sound device. Tests put their own in its place. */
public interface SoundDevices {
    SoundLine open(String name, int bufferMillis) throws SoundProblem;
}
