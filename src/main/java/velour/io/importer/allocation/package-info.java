/** Fits notes that sound together onto a few channels. The importers and {@code fit} share it. */
@NullMarked
package velour.io.importer.allocation;

import org.jspecify.annotations.NullMarked;
