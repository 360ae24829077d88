package velour.edit;

/** What a paste does with the cells that are already there. */
public enum PasteMode {
    /** Writes over them. */
    OVERWRITE("Paste"),
    /** Keeps them wherever the clipboard is empty. */
    MIX("Mix paste"),
    /** Pushes them down. */
    INSERT("Insert paste"),
    /** Writes over them again and again, to the end of the selection or else of the pattern. */
    FLOOD("Flood paste");

    final String title;

    PasteMode(String title) {
        this.title = title;
    }
}
