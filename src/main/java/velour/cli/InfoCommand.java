package velour.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import velour.engine.SongStream;
import velour.engine.Timeline;
import velour.io.Music;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.Warnings;

@Command(
        name = "info",
        description = "Say what a song or a .1bit stream is, with warnings.",
        footer = {"  velour info song.velour", "  velour info song.1bit --json"})
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A song or a .1bit stream.")
    private Path file;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Music music = Music.read(file);
        Facts facts = music instanceof Music.OfSong source
                ? describe(source.song())
                : describe(((Music.OfStream) music).stream());
        if (json) {
            facts.printJson(terminal.out());
        } else {
            facts.printText(terminal.out());
        }
        return 0;
    }

    private static Facts describe(Song song) {
        SongStream stream = SongStream.of(song);
        List<String> warnings = new ArrayList<>(Warnings.of(song));
        if (stream.seconds() > Timeline.MAX_SECONDS) {
            warnings.add("the song lasts over 24 hours, so it cannot be exported");
        }
        Facts facts = new Facts()
                .add("kind", "Kind", "song")
                .add("title", "Title", song.credits().title())
                .add("author", "Author", song.credits().author())
                .add("comment", "Comment", song.credits().comment())
                .add("channels", "Channels", song.channels().size())
                .add("instruments", "Instruments", song.instruments().size())
                .add("patterns", "Patterns", song.patterns().size())
                .add("positions", "Order positions", song.order().length());
        return withLength(facts, stream).add("warnings", "Warning", warnings);
    }

    private static Facts describe(BitStream stream) {
        Facts facts = new Facts()
                .add("kind", "Kind", "stream")
                .add("title", "Title", "")
                .add("channels", "Channels", 1);
        return withLength(facts, stream).add("warnings", "Warning", List.of());
    }

    private static Facts withLength(Facts facts, BitStream stream) {
        OptionalLong loop = stream.loopStart();
        return facts.add("bitRate", "Bits a second", stream.bitRate())
                .add("bits", "Bits", stream.length())
                .add("seconds", "Seconds", stream.seconds())
                .add("loopStart", "Loop starts at bit", loop.isPresent() ? loop.getAsLong() : null);
    }
}
