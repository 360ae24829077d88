/** Packs scores as the engine's commands, and joins them to its code. It is no part of the public library. */
@NullMarked
package velour.zx.data;

import org.jspecify.annotations.NullMarked;
