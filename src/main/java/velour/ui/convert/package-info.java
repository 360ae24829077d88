/** The dialogs that turn a file or a song into another song: import, and the fit to the Spectrum. */
@NullMarked
package velour.ui.convert;

import org.jspecify.annotations.NullMarked;
