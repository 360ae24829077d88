/** The files that a program opens and saves: songs, instruments, {@code .1bit} streams and recordings. */
@NullMarked
package velour.io;

import org.jspecify.annotations.NullMarked;
