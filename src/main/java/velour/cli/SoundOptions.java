package velour.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import velour.io.export.ExportOptions;
import velour.signal.Speaker;
import velour.song.Words;

/** The options that {@code play} and {@code export} share. */
final class SoundOptions {
    @Option(names = "--loops", paramLabel = "N", description = "Passes of the loop to add (default: 0).")
    private int loops;

    @Option(names = "--channels", paramLabel = "N", split = ",", description = "Only these channels, from 1: 1,3.")
    private List<Integer> channels = new ArrayList<>();

    @Option(names = "--bit-rate", paramLabel = "N", description = "Bits a second, in place of the song's.")
    private @Nullable Integer bitRate;

    @Option(names = "--speaker", paramLabel = "KIND", description = "none (default), or piezo for a small beeper.")
    private String speaker = "none";

    Speaker speaker() {
        return Words.parse(Speaker.class, "--speaker", speaker);
    }

    ExportOptions toOptions() {
        ExportOptions options =
                ExportOptions.defaults().withLoops(loops).withChannels(channels).withSpeaker(speaker());
        return bitRate == null ? options : options.withBitRate(bitRate);
    }
}
