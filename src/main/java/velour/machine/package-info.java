/** What export and playback ask of a 1-bit machine, such as the ZX Spectrum. Start at {@link velour.machine.OneBitMachine}. */
@NullMarked
package velour.machine;

import org.jspecify.annotations.NullMarked;
