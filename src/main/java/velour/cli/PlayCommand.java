package velour.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import velour.audio.SoundCard;
import velour.audio.SoundProblem;
import velour.audio.StreamPlayback;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.export.ExportOptions;
import velour.io.export.RenderedMusic;

@Command(
        name = "play",
        description = "Play a song or a .1bit stream.",
        footer = {
            "  velour play song.velour",
            "  velour play song.velour --loops 2 --channels 1,3",
            "  velour play song.velour --zx 48"
        })
final class PlayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final MusicFile input;

    @Mixin
    private SoundOptions sound;

    PlayCommand(Terminal terminal, MusicFile input) {
        this.terminal = terminal;
        this.input = input;
    }

    @Override
    public Integer call() throws FileProblem {
        ExportOptions options = OptionChecks.usage(spec, sound::toOptions);
        Path file = input.path();
        Music music = input.read();
        RenderedMusic rendered = OptionChecks.about(file, () -> RenderedMusic.of(music, options));
        terminal.warn(file, music, rendered.warnings());
        try (SoundCard card = SoundCard.open(SoundCard.DEFAULT, StreamPlayback.BUFFER_MILLIS);
                ProgressLine progress = terminal.progress("Playing")) {
            StreamPlayback.play(rendered.stream(), sound.speaker(), card, progress::report);
        } catch (SoundProblem e) {
            throw new FileProblem(file, "cannot play it: " + e.getMessage());
        }
        return 0;
    }
}
