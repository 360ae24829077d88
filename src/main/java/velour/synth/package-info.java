/** Voices: one small class each, which turns a frequency, a level and a timbre into packed bits. */
@NullMarked
package velour.synth;

import org.jspecify.annotations.NullMarked;
