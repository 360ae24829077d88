/** The toolbar, the meters of the mix, and the status bar. */
@NullMarked
package velour.ui.bars;

import org.jspecify.annotations.NullMarked;
