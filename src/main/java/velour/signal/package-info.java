/** Packed bits, their conversion to PCM, and spectra. */
@NullMarked
package velour.signal;

import org.jspecify.annotations.NullMarked;
