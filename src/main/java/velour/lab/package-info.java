/** The noise lab: kinds of noise with their parameters, and spectra as plots and tables. It needs no display. */
@NullMarked
package velour.lab;

import org.jspecify.annotations.NullMarked;
