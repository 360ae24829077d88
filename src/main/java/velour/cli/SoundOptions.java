package velour.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import velour.io.export.ExportOptions;
import velour.io.export.MachineExports;
import velour.machine.table.Machines;
import velour.signal.Speaker;
import velour.song.TextFormat;
import velour.zx.Machine;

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

    @Option(
            names = "--zx",
            paramLabel = "48|128",
            arity = "0..1",
            parameterConsumer = ZxOptionParser.class,
            description = "Sound as this Spectrum's engine does; for a Spectrum program, the machine (default: 48).")
    private @Nullable String zx;

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            completionCandidates = MachineIds.class,
            description = "The same for any machine: ${COMPLETION-CANDIDATES}.")
    private @Nullable String machine;

    Speaker speaker() {
        return TextFormat.parse(Speaker.class, "--speaker", speaker);
    }

    ExportOptions toOptions() {
        ExportOptions options =
                ExportOptions.defaults().withLoops(loops).withChannels(channels).withSpeaker(speaker());
        if (zx != null && machine != null) {
            throw new IllegalArgumentException("--zx and --machine both choose the machine; give one of them");
        }
        if (machine != null) {
            options = MachineExports.withMachine(options, Machines.parse("--machine", machine));
        }
        if (zx != null) {
            options = options.withZx(Machine.parse("--zx", zx));
        }
        return bitRate == null ? options : options.withBitRate(bitRate);
    }

    /** The machines' ids, for help and shell completion. */
    static final class MachineIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Machines.ids().iterator();
        }
    }
}
