/** The list of instruments, and the panel that edits one. */
@NullMarked
package velour.ui.instrument;

import org.jspecify.annotations.NullMarked;
