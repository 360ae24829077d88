/** The order list, the song's properties, and the commands for patterns, order and channels. */
@NullMarked
package velour.ui.song;

import org.jspecify.annotations.NullMarked;
