package velour.audio;

/**
 * How the sound device is doing.
 *
 * @param works false when there is no sound
 * @param text its name, or why it is silent
 */
public record DeviceStatus(boolean works, String text) {}
