/**
 * Songs as programs for the ZX Spectrum's beeper, and a preview that gives the same bits.
 *
 * <p>{@link velour.zx.ZxSong} compiles one song, and {@link velour.zx.ZxProgram} puts it in files. {@link
 * velour.zx.ZxBank} compiles all of a game's tunes and effects into one program.
 */
@NullMarked
package velour.zx;

import org.jspecify.annotations.NullMarked;
