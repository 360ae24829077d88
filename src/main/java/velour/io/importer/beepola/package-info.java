/** Imports Beepola songs. */
@NullMarked
package velour.io.importer.beepola;

import org.jspecify.annotations.NullMarked;
