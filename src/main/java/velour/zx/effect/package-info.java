/** A bank's small player of sound effects, and its compiler. It is no part of the public library. */
@NullMarked
package velour.zx.effect;

import org.jspecify.annotations.NullMarked;
