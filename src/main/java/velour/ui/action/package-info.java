/** The editor's commands, each declared once; menus, keys, buttons and help follow from that. */
@NullMarked
package velour.ui.action;

import org.jspecify.annotations.NullMarked;
