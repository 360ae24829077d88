/** Turns a song's tones into what each oscillator of the engine holds at each tick. It is no part of the public library. */
@NullMarked
package velour.zx.score;

import org.jspecify.annotations.NullMarked;
