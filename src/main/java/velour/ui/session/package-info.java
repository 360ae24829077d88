/** What the panels of one window share: the editor, playback, note input and the remembered settings. */
@NullMarked
package velour.ui.session;

import org.jspecify.annotations.NullMarked;
