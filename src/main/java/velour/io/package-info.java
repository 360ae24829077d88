/** Song, instrument and stream files: tolerant reading, precise errors, and writes that never leave half a file. */
@NullMarked
package velour.io;

import org.jspecify.annotations.NullMarked;
