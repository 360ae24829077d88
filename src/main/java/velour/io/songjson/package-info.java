/** The JSON of songs and instruments: their keys, versions and layout. */
@NullMarked
package velour.io.songjson;

import org.jspecify.annotations.NullMarked;
