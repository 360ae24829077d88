package velour.io.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import velour.io.Music;
import velour.io.disk.FileNames;

/** Every export format. */
public enum ExportFormat {
    WAV("wav", "WAV sound"),
    ONE_BIT("1bit", "Packed bits with a header"),
    RAW("raw", "Packed bits alone"),
    TAP("tap", "ZX Spectrum tape"),
    TZX("tzx", "ZX Spectrum tape with credits"),
    AY("ay", "ZX Spectrum music for players"),
    ASM("asm", "Z80 source for a game"),
    BIN("bin", "Z80 machine code for a game");

    private final String extension;
    private final String title;

    ExportFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    /** Finds a format by its extension, in any letter case and with or without the dot. */
    public static Optional<ExportFormat> named(String name) {
        return Stream.of(values())
                .filter(format ->
                        name.equalsIgnoreCase(format.extension) || name.equalsIgnoreCase("." + format.extension))
                .findFirst();
    }

    /** Finds the format that a file's extension names. */
    public static Optional<ExportFormat> of(Path file) {
        String extension = FileNames.extension(file);
        return named(extension.equals("s") ? ASM.extension : extension); // as SDCC names its source
    }

    /** Returns the extension, without its dot. */
    public String extension() {
        return extension;
    }

    /** Returns a few words on what it is. */
    public String title() {
        return title;
    }

    /** Tells whether an option means anything for this format. */
    public boolean takes(ExportSetting setting) {
        return switch (setting) {
            case RATE, DEPTH, SPEAKER, FADE, EXACT -> this == WAV;
            case PLAYER, ORG -> isProgram();
            case BORDER, STOP, SLICE -> isProgram() && this != AY;
            case PREFIX, DIALECT -> this == ASM;
            case LOOPS, CHANNELS, STEMS, BIT_RATE, ZX -> true;
        };
    }

    /** Tells whether it is a program for a machine such as the ZX Spectrum, and not the sound itself. */
    public boolean isProgram() {
        return this != WAV && this != ONE_BIT && this != RAW;
    }

    PreparedFile encode(Music music, ExportOptions options) {
        return switch (this) {
            case WAV -> SoundFiles.wav(RenderedMusic.of(music, options), options);
            case ONE_BIT -> SoundFiles.oneBit(RenderedMusic.of(music, options));
            case RAW -> SoundFiles.raw(RenderedMusic.of(music, options));
            case TAP, TZX, AY, ASM, BIN -> MachineExports.program(this, music, options);
        };
    }
}
