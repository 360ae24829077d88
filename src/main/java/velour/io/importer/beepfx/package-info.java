/** Imports BeepFX projects of sound effects. */
@NullMarked
package velour.io.importer.beepfx;

import org.jspecify.annotations.NullMarked;
