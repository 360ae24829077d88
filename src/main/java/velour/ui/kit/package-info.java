/** The look, and the small parts that every panel is made of. */
@NullMarked
package velour.ui.kit;

import org.jspecify.annotations.NullMarked;
