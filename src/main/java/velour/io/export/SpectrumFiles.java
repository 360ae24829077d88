package velour.io.export;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import velour.io.Music;
import velour.song.Credits;
import velour.zx.Machine;
import velour.zx.Player;
import velour.zx.ZxBank;
import velour.zx.ZxProgram;
import velour.zx.ZxProgram.Target;

/** The formats that hold a program for the ZX Spectrum. */
final class SpectrumFiles {
    private SpectrumFiles() {}

    static PreparedFile of(ExportFormat format, Music music, ExportOptions options) {
        Target target = format == ExportFormat.AY
                ? Target.ayPlayer(options.org())
                : Target.of(options.zx().orElse(Machine.ZX48), options.org()).with(options.game());
        List<String> warnings = new ArrayList<>();
        Player player = options.player().orElse(music instanceof Music.OfSong ? Player.ENGINE : Player.STREAM);
        ZxProgram program = player == Player.ENGINE
                ? engine(format, music, options, target, warnings)
                : stream(music, options, target, warnings);
        warnings.addAll(program.warnings());
        byte[] bytes = switch (format) {
            case TAP -> program.tap();
            case TZX -> program.tzx();
            case AY -> program.ay();
            case ASM -> program.asm().getBytes(StandardCharsets.US_ASCII);
            default -> program.bin();
        };
        return PreparedFile.of(
                program.seconds(), bytes, warnings, format == ExportFormat.ASM ? program.header() : Optional.empty());
    }

    static PreparedFile of(ExportFormat format, ZxBank bank) {
        byte[] bytes = switch (format) {
            case TAP -> bank.tap();
            case TZX -> bank.tzx();
            case ASM -> bank.asm().getBytes(StandardCharsets.US_ASCII);
            case BIN -> bank.bin();
            default -> throw new IllegalArgumentException("a bank cannot be a ." + format.extension() + " file");
        };
        return PreparedFile.of(
                0, bytes, bank.warnings(), format == ExportFormat.ASM ? bank.header() : Optional.empty());
    }

    private static ZxProgram engine(
            ExportFormat format, Music music, ExportOptions options, Target target, List<String> warnings) {
        if (!(music instanceof Music.OfSong source)) {
            throw new IllegalArgumentException("a stream has no notes for the Spectrum engine; use the stream player");
        }
        if (options.bitRate().isPresent()) {
            warnings.add(RenderedMusic.OWN_RATE);
        }
        // A .ay file says when to stop. The other programs cannot.
        int loops = format == ExportFormat.AY ? options.loops() : 0;
        if (loops != options.loops()) {
            warnings.add(
                    "the Spectrum engine repeats a loop until a key or the game stops it, so the number of loops is not used");
        }
        return ZxProgram.engine(source.song(), RenderedMusic.channelMask(source.song(), options), loops, target);
    }

    private static ZxProgram stream(Music music, ExportOptions options, Target target, List<String> warnings) {
        OptionalInt wanted = options.bitRate();
        int rate = wanted.isPresent() ? target.streamRate(wanted.getAsInt()) : target.streamRate();
        if (rate != wanted.orElse(rate)) {
            warnings.add(
                    "the stream player runs at " + rate + " bits a second, the nearest it can to " + wanted.getAsInt());
        }
        RenderedMusic rendered = RenderedMusic.desktop(music, options.withBitRate(rate));
        warnings.addAll(rendered.warnings());
        Credits credits = music instanceof Music.OfSong source ? source.song().credits() : Credits.NONE;
        return ZxProgram.stream(rendered.stream(), credits, target);
    }
}
