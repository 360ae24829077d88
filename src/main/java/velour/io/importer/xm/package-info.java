/** Reads FastTracker 2 modules. */
@NullMarked
package velour.io.importer.xm;

import org.jspecify.annotations.NullMarked;
