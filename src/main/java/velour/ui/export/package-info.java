/** The export dialog. */
@NullMarked
package velour.ui.export;

import org.jspecify.annotations.NullMarked;
