/** What XM and MOD share: plays a module as its tracker would, and writes down what is heard as a song. */
@NullMarked
package velour.io.importer.module;

import org.jspecify.annotations.NullMarked;
