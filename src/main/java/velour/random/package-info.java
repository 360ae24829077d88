/** Seeded random generators that give the same numbers on every platform. */
@NullMarked
package velour.random;

import org.jspecify.annotations.NullMarked;
