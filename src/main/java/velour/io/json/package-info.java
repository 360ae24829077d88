/** JSON as people type it, with errors that name their line. It knows nothing of songs. */
@NullMarked
package velour.io.json;

import org.jspecify.annotations.NullMarked;
