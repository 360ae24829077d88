package velour.io.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import velour.engine.Renderer;
import velour.io.Music;
import velour.machine.OneBitMachine;
import velour.machine.ProgramFile;
import velour.machine.ProgramRequest;
import velour.signal.BitStream;
import velour.song.Song;

/**
 * Chooses the machine of an export, and asks it for the formats that hold a program.
 *
 * @hidden
 */
public final class MachineExports {
    private MachineExports() {}

    /** Returns the options with a machine. {@link ExportOptions} cannot offer this: its public methods are promised. */
    public static ExportOptions withMachine(ExportOptions options, OneBitMachine machine) {
        return options.withMachine(machine);
    }

    static PreparedFile program(ExportFormat format, Music music, ExportOptions options) {
        List<String> warnings = new ArrayList<>();
        IntFunction<BitStream> desktopBits = bitRate -> {
            RenderedMusic rendered = RenderedMusic.desktop(music, options.withBitRate(bitRate));
            warnings.addAll(rendered.warnings());
            return rendered.stream();
        };
        Optional<Song> song = music instanceof Music.OfSong source ? Optional.of(source.song()) : Optional.empty();
        int mask = song.map(each -> RenderedMusic.channelMask(each, options)).orElse(Renderer.ALL_CHANNELS);
        ProgramRequest request =
                new ProgramRequest(format.extension(), song, mask, options.loops(), options.bitRate(), desktopBits);
        ProgramFile file = options.programMachine().program(request, warnings::add);
        return PreparedFile.of(file, warnings);
    }
}
