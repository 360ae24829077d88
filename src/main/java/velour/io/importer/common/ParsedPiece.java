package velour.io.importer.common;

import java.util.function.Function;

/**
 * A piece of music that has been read from a file, and can be made into a song.
 *
 * @param name its title in the file, or empty
 * @param converter makes the song; it may throw a {@link ImportRefusal}
 * @hidden
 */
public record ParsedPiece(String name, Function<ImportSettings, ConvertedSong> converter) {}
