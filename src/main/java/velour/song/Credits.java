package velour.song;

/**
 * What a song says about itself; each part is any text.
 *
 * @param title its name
 * @param author who wrote it
 * @param comment anything else
 */
public record Credits(String title, String author, String comment) {
    /** Says nothing. */
    public static final Credits NONE = new Credits("", "", "");
}
