/** Writes the Z80 code of the players. It is no part of the public library. */
@NullMarked
package velour.zx.player;

import org.jspecify.annotations.NullMarked;
