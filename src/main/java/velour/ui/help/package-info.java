/** Help, and the settings dialog. */
@NullMarked
package velour.ui.help;

import org.jspecify.annotations.NullMarked;
