package velour.ui.action;

/**
 * Something that a menu offers, as the command palette lists it.
 *
 * @param menu the menu, and any submenus, that it is in
 * @param keys its keys as people write them, or empty text
 */
public record MenuEntry(String title, String menu, String keys, boolean enabled, Runnable action) {}
