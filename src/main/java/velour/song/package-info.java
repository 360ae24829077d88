/**
 * The immutable song and its rules. Every constructor checks its limits and throws an {@link
 * java.lang.IllegalArgumentException} that says what is allowed, so any song that exists can be saved and played.
 */
@NullMarked
package velour.song;

import org.jspecify.annotations.NullMarked;
