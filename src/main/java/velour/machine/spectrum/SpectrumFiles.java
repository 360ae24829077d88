package velour.machine.spectrum;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import velour.machine.ProgramFile;
import velour.machine.ProgramRequest;
import velour.song.Credits;
import velour.song.Song;
import velour.zx.Machine;
import velour.zx.Player;
import velour.zx.ZxBank;
import velour.zx.ZxProgram;
import velour.zx.ZxProgram.Target;

/** Makes the files that hold a program or a sound bank for the ZX Spectrum. */
public final class SpectrumFiles {
    /** Only a single piece can be this kind of file, and it is built for a music player rather than for a model. */
    private static final String AY = "ay";

    /** The kinds of file that a program and a bank can both be. */
    private record FileMakers(
            Supplier<byte[]> tap,
            Supplier<byte[]> tzx,
            Supplier<byte[]> bin,
            Supplier<String> asm,
            Supplier<Optional<String>> header) {
        ProgramFile make(String what, String extension, double seconds) {
            byte[] bytes = switch (extension) {
                case "tap" -> tap.get();
                case "tzx" -> tzx.get();
                case "bin" -> bin.get();
                case "asm" -> asm.get().getBytes(StandardCharsets.US_ASCII);
                default -> throw new IllegalArgumentException(what + " cannot be a ." + extension + " file");
            };
            return new ProgramFile(seconds, bytes, extension.equals("asm") ? header.get() : Optional.empty());
        }
    }

    private SpectrumFiles() {}

    /** Returns a bank's file. It lasts 0 seconds, having no one sound. */
    public static ProgramFile bank(ZxBank bank, String extension) {
        return new FileMakers(bank::tap, bank::tzx, bank::bin, bank::asm, bank::header).make("a bank", extension, 0);
    }

    static ProgramFile program(
            Machine model, SpectrumOptions options, ProgramRequest request, Consumer<String> warnings) {
        boolean ay = request.extension().equals(AY);
        Target target = ay
                ? Target.ayPlayer(options.origin())
                : Target.of(model, options.origin()).with(options.game());
        Player player = options.player().orElse(request.song().isPresent() ? Player.ENGINE : Player.STREAM);
        ZxProgram program =
                player == Player.ENGINE ? engine(request, target, warnings) : stream(request, target, warnings);
        program.warnings().forEach(warnings);
        if (ay) {
            return new ProgramFile(program.seconds(), program.ay(), Optional.empty());
        }
        return new FileMakers(program::tap, program::tzx, program::bin, program::asm, program::header)
                .make("a Spectrum program", request.extension(), program.seconds());
    }

    private static ZxProgram engine(ProgramRequest request, Target target, Consumer<String> warnings) {
        Song song = request.song()
                .orElseThrow(() -> new IllegalArgumentException(
                        "a stream has no notes for the Spectrum engine; use the stream player"));
        if (request.bitRate().isPresent()) {
            warnings.accept("the Spectrum engine has a sample rate of its own, so the bit rate is not used");
        }
        // A .ay file says when to stop. The other programs cannot.
        int loops = request.extension().equals(AY) ? request.loops() : 0;
        if (loops != request.loops()) {
            warnings.accept(
                    "the Spectrum engine repeats a loop until a key or the game stops it, so the number of loops is not used");
        }
        return ZxProgram.engine(song, request.channelMask(), loops, target);
    }

    private static ZxProgram stream(ProgramRequest request, Target target, Consumer<String> warnings) {
        OptionalInt wanted = request.bitRate();
        int rate = wanted.isPresent() ? target.streamRate(wanted.getAsInt()) : target.streamRate();
        if (rate != wanted.orElse(rate)) {
            warnings.accept(
                    "the stream player runs at " + rate + " bits a second, the nearest it can to " + wanted.getAsInt());
        }
        Credits credits = request.song().map(Song::credits).orElse(Credits.NONE);
        return ZxProgram.stream(request.desktopBits().apply(rate), credits, target);
    }
}
