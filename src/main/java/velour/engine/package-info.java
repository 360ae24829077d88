/** From a song to bits: the sequencer with its effects and macros, the mixer and the renderer. */
@NullMarked
package velour.engine;

import org.jspecify.annotations.NullMarked;
