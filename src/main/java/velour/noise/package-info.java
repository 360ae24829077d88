/** Noise as plain seeded sequences: the velvet family, and coloured, grainy, shift-register and gradient noise. */
@NullMarked
package velour.noise;

import org.jspecify.annotations.NullMarked;
