/** Turns other programs' music into songs. */
@NullMarked
package velour.io.importer;

import org.jspecify.annotations.NullMarked;
