package velour.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import velour.engine.SongStream;
import velour.engine.Timeline;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.export.ExportOptions;
import velour.io.export.RenderedMusic;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Warnings;
import velour.zx.Machine;
import velour.zx.ZxCosts;
import velour.zx.ZxSong;

@Command(
        name = "info",
        description = "Say what a song or a .1bit stream is, with warnings.",
        footer = {"  velour info song.velour", "  velour info song.1bit --json", "  velour info song.velour --zx 48"})
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final MusicFile input;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--zx",
            paramLabel = "48|128",
            arity = "0..1",
            parameterConsumer = ZxOptionParser.class,
            description = "Add the song's sample rate, memory and costs on this Spectrum's engine.")
    private @Nullable String zx;

    @Option(
            names = "--channels",
            paramLabel = "N",
            split = ",",
            description = "With --zx, only these channels, from 1.")
    private List<Integer> channels = new ArrayList<>();

    InfoCommand(Terminal terminal, MusicFile input) {
        this.terminal = terminal;
        this.input = input;
    }

    @Override
    public Integer call() throws IOException {
        Optional<Machine> machine =
                OptionChecks.usage(spec, () -> Optional.ofNullable(zx).map(name -> Machine.parse("--zx", name)));
        ExportOptions picked =
                OptionChecks.usage(spec, () -> ExportOptions.defaults().withChannels(channels));
        if (machine.isEmpty() && !channels.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--channels goes with --zx; it changes nothing else here");
        }
        Path file = input.path();
        Music music = input.read();
        if (machine.isPresent() && music instanceof Music.OfStream) {
            throw new FileProblem(file, "a stream has no notes for the Spectrum engine; leave out --zx");
        }
        Report report = music instanceof Music.OfSong source
                ? OptionChecks.about(
                        file, () -> describe(source.song(), machine, RenderedMusic.channelMask(source.song(), picked)))
                : describe(((Music.OfStream) music).stream());
        if (json) {
            report.printJson(terminal.out());
        } else {
            report.printText(terminal.out());
        }
        return 0;
    }

    private Report describe(Song song, Optional<Machine> machine, int channelMask) {
        SongStream stream = SongStream.of(song);
        List<String> warnings = new ArrayList<>(Warnings.of(song));
        if (stream.seconds() > Timeline.MAX_SECONDS) {
            warnings.add("the song lasts over 24 hours, so it cannot be exported");
        }
        Report report = new Report()
                .add("kind", "Kind", "song")
                .add("title", "Title", song.credits().title())
                .add("author", "Author", song.credits().author())
                .add("comment", "Comment", song.credits().comment())
                .add("channels", "Channels", song.channels().size())
                .add("instruments", "Instruments", song.instruments().size())
                .add("patterns", "Patterns", song.patterns().size())
                .add("positions", "Order positions", song.order().length())
                .add("bpm", "Beats a minute", song.timing().bpm());
        withLength(report, stream);
        machine.ifPresent(
                model -> report.add("zx", "", describe(ZxSong.compile(song, model, channelMask), model, warnings)));
        return report.add("warnings", "Warning", warnings);
    }

    private Report describe(ZxSong song, Machine machine, List<String> warnings) {
        warnings.addAll(song.warnings());
        if (song.bytesFree() < 0) {
            warnings.add("the song is " + TextFormat.count(-song.bytesFree(), "byte")
                    + " too big for the Spectrum's memory");
        }
        ZxCosts costs = ZxCosts.of(song);
        return new Report()
                .add("machine", "Spectrum", machine.title())
                .add("sampleRate", "Samples a second", song.sampleRate())
                .add("tStatesPerSample", "T-states a sample", song.tStatesPerSample())
                .add("bytes", "Bytes used", song.bytes())
                .add("bytesFree", "Bytes free", song.bytesFree())
                .add("channelCosts", "Channel cost", describe(costs.channels()))
                .add("voiceCosts", "Voice cost", describe(costs.voices()))
                .add("advice", "To gain most", costs.advice());
    }

    /** Returns objects for JSON, and lines for people. */
    private List<Object> describe(List<ZxCosts.Cost> costs) {
        return costs.stream()
                .<Object>map(cost -> json
                        ? new Report()
                                .add("name", "", cost.name())
                                .add("tStates", "", cost.tStates())
                                .add("bytes", "", cost.bytes())
                        : String.format(
                                Locale.ROOT, "%4d T-states %6d bytes  %s", cost.tStates(), cost.bytes(), cost.name()))
                .toList();
    }

    private static Report describe(BitStream stream) {
        Report report = new Report()
                .add("kind", "Kind", "stream")
                .add("title", "Title", "")
                .add("channels", "Channels", 1);
        return withLength(report, stream).add("warnings", "Warning", List.of());
    }

    private static Report withLength(Report report, BitStream stream) {
        OptionalLong loop = stream.loopStart();
        return report.add("bitRate", "Bits a second", stream.bitRate())
                .add("bits", "Bits", stream.length())
                .add("seconds", "Seconds", stream.seconds())
                .add("loopStart", "Loop starts at bit", loop.isPresent() ? loop.getAsLong() : null);
    }
}
