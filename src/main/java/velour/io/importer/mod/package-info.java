/** Reads ProTracker modules and their kin. */
@NullMarked
package velour.io.importer.mod;

import org.jspecify.annotations.NullMarked;
