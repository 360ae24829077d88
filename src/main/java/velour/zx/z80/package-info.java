/** A small Z80 assembler, timer and emulator. It serves {@code velour.zx} and is no part of the public library. */
@NullMarked
package velour.zx.z80;

import org.jspecify.annotations.NullMarked;
