/** Imports Standard MIDI Files. */
@NullMarked
package velour.io.importer.midi;

import org.jspecify.annotations.NullMarked;
