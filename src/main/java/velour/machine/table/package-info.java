/** The list of machines. It has a package of its own because it uses each machine, and each uses {@code velour.machine}. */
@NullMarked
package velour.machine.table;

import org.jspecify.annotations.NullMarked;
