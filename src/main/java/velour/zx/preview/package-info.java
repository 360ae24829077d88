/** Runs the players on an emulated Z80, and gives what they write as bits. It is no part of the public library. */
@NullMarked
package velour.zx.preview;

import org.jspecify.annotations.NullMarked;
