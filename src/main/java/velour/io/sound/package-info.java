/** WAV and AIFF: reading their samples, and the header of a WAV that is being written. */
@NullMarked
package velour.io.sound;

import org.jspecify.annotations.NullMarked;
