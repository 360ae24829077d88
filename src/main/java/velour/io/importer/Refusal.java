package velour.io.importer;

/** Why a file cannot be imported, in words for the user. */
final class Refusal extends RuntimeException {
    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
