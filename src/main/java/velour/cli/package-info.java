/** The {@code velour} command. Only opening the editor loads Swing. */
@NullMarked
package velour.cli;

import org.jspecify.annotations.NullMarked;
