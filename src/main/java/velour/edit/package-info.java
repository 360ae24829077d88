/**
 * The editor without its window: cursor, selection, edits, undo, clipboard text, settings and recovery. An edit that
 * cannot be made throws an {@link java.lang.IllegalArgumentException} with a message for users, and changes nothing.
 */
@NullMarked
package velour.edit;

import org.jspecify.annotations.NullMarked;
