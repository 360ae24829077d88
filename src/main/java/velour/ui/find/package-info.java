/** Find and replace, and the other edits that cover a selection, a channel, a pattern or the song. */
@NullMarked
package velour.ui.find;

import org.jspecify.annotations.NullMarked;
