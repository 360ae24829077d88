/** The export formats and their options, shared by the command line and the editor. */
@NullMarked
package velour.io.export;

import org.jspecify.annotations.NullMarked;
