package velour.ui.session;

import velour.audio.AutomaticBuffer;
import velour.audio.SoundCard;
import velour.audio.SoundLine;
import velour.audio.SoundProblem;

/** Opens the sound device. Tests put their own in its place. */
public interface SoundDevices {
    SoundDevices SYSTEM = (name, buffer) -> AutomaticBuffer.open(millis -> SoundCard.open(name, millis), buffer);

    /** The buffer is in milliseconds, or is {@link AutomaticBuffer#SETTING}. */
    SoundLine open(String name, int buffer) throws SoundProblem;
}
