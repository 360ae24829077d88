/** The file system: reads with a limit on size, writes that never leave half a file, and the parts of names. */
@NullMarked
package velour.io.disk;

import org.jspecify.annotations.NullMarked;
