package velour.io.importer.common;

/**
 * Why a file cannot be imported, in words for the user.
 *
 * @hidden
 */
public final class ImportRefusal extends RuntimeException {
    public ImportRefusal(String reason) {
        super(reason, null, false, false);
    }
}
