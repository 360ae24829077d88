/**
 * Songs as programs for the ZX Spectrum's beeper, and a preview that gives the same bits.
 *
 * <p>{@link velour.zx.ZxSong} surveys a song, writes a sample loop and jobs for the voices it uses, times them, and
 * packs what the sequencer plays as data. {@link velour.zx.ZxProgram} puts the result in files.
 */
@NullMarked
package velour.zx;

import org.jspecify.annotations.NullMarked;
