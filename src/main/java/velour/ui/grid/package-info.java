/** The pattern grid, its channel headers, and the commands that work in it. */
@NullMarked
package velour.ui.grid;

import org.jspecify.annotations.NullMarked;
