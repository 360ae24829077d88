/** The ZX Spectrum as a {@link velour.machine.OneBitMachine}. The work is done in {@code velour.zx}. */
@NullMarked
package velour.machine.spectrum;

import org.jspecify.annotations.NullMarked;
