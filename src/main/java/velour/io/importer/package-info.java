/** Turns MIDI and Beepola files into songs. */
@NullMarked
package velour.io.importer;

import org.jspecify.annotations.NullMarked;
