/** The editor's window. Views show a {@link velour.ui.session.Session} and have no rules of their own. */
@NullMarked
package velour.ui;

import org.jspecify.annotations.NullMarked;
