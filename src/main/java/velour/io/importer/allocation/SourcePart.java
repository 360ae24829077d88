package velour.io.importer.allocation;

/**
 * One player of the source music: a MIDI channel of one track, or a channel of a song.
 *
 * @param number orders the parts as the source does
 * @param drums whether it plays percussion
 * @hidden
 */
public record SourcePart(int number, boolean drums) {}
