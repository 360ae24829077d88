/** What the readers of every format share. */
@NullMarked
package velour.io.importer.common;

import org.jspecify.annotations.NullMarked;
