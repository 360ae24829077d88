/** What a song costs on the Spectrum, and what the engine will not play as it is written. */
@NullMarked
package velour.ui.costs;

import org.jspecify.annotations.NullMarked;
