package velour.lab;

import velour.song.Instrument;

/**
 * How a song plays a 1-bit noise.
 *
 * @param instrument the voice, with no macros
 * @param note the nearest note, at which it has the setting's density, clock or pitch
 */
public record NoiseInstrument(Instrument instrument, int note) {}
