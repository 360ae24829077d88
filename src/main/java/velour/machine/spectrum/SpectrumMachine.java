package velour.machine.spectrum;

import java.util.Optional;
import java.util.function.Consumer;
import velour.machine.CompiledSong;
import velour.machine.OneBitMachine;
import velour.machine.ProgramFile;
import velour.machine.ProgramRequest;
import velour.song.Song;
import velour.song.TextFormat;
import velour.zx.Machine;
import velour.zx.ZxSong;

/** A model of ZX Spectrum, with the options of the programs that it makes. */
public record SpectrumMachine(Machine model, SpectrumOptions options) implements OneBitMachine {
    public static final SpectrumMachine ZX48 = of(Machine.ZX48);
    public static final SpectrumMachine ZX128 = of(Machine.ZX128);

    public static SpectrumMachine of(Machine model) {
        return new SpectrumMachine(model, SpectrumOptions.DEFAULT);
    }

    /** Returns a machine's model if it is a Spectrum, and otherwise the 48K. */
    public static Machine modelOr48K(Optional<OneBitMachine> machine) {
        return machine.orElse(ZX48) instanceof SpectrumMachine spectrum ? spectrum.model : Machine.ZX48;
    }

    @Override
    public String id() {
        return TextFormat.of(model);
    }

    @Override
    public String title() {
        return "ZX " + model.title();
    }

    @Override
    public String family() {
        return "Spectrum";
    }

    @Override
    public CompiledSong compile(Song song, int channelMask) {
        return new CompiledSpectrumSong(ZxSong.compile(song, model, channelMask));
    }

    @Override
    public ProgramFile program(ProgramRequest request, Consumer<String> warnings) {
        return SpectrumFiles.program(model, options, request, warnings);
    }
}
