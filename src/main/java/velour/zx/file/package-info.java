/** Tapes and .ay files. It is no part of the public library. */
@NullMarked
package velour.zx.file;

import org.jspecify.annotations.NullMarked;
