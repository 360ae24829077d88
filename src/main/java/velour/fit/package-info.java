/** Rewrites a song so that it plays well on the ZX Spectrum. */
@NullMarked
package velour.fit;

import org.jspecify.annotations.NullMarked;
