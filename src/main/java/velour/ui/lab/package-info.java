/** The Noise Lab window. */
@NullMarked
package velour.ui.lab;

import org.jspecify.annotations.NullMarked;
