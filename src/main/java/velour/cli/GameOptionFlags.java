package velour.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import velour.song.TextFormat;
import velour.zx.Dialect;
import velour.zx.GameOptions;

/** The options for a game that {@code export} and {@code bank} share. */
final class GameOptionFlags {
    @Option(
            names = "--border",
            paramLabel = "N|basic",
            description = "The border's colour while sound plays, or BASIC's (default: 0; in a bank, basic).")
    private @Nullable String border;

    @Option(
            names = "--stop",
            paramLabel = "LIST",
            description = "What stops the music: any of keys (default), space and kempston; or none.")
    private String stop = "keys";

    @Option(
            names = "--slice",
            paramLabel = "MS",
            description = "Return to the game after at most this long, 2 to 1000.")
    private @Nullable Integer slice;

    @Option(names = "--prefix", paramLabel = "NAME", description = "The start of every label (default: velour).")
    private String prefix = "velour";

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "Source for pasmo (default), or for sdcc or z88dk with a C header.")
    private String dialect = "pasmo";

    /** Tells whether the program's address is known, as it is not when a C compiler's linker places it. */
    boolean hasOrigin() {
        return TextFormat.parse(Dialect.class, "--dialect", dialect) == Dialect.PASMO;
    }

    /** Returns some defaults with the options that were given. */
    GameOptions over(GameOptions defaults) {
        GameOptions options = defaults.withStop(stop)
                .withPrefix(prefix)
                .withDialect(TextFormat.parse(Dialect.class, "--dialect", dialect));
        options = border == null ? options : options.withBorder(border);
        return slice == null ? options : options.withSlice(slice);
    }
}
