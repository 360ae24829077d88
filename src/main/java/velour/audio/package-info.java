/** The sound device, live playback and MIDI input. */
@NullMarked
package velour.audio;

import org.jspecify.annotations.NullMarked;
