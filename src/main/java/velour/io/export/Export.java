package velour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import velour.io.FileProblem;
import velour.io.Music;
import velour.io.Progress;
import velour.io.disk.AtomicFiles;
import velour.io.disk.FileNames;
import velour.machine.spectrum.SpectrumFiles;
import velour.song.Song;
import velour.zx.ZxBank;

/** An export that has been checked and measured. It holds its own song, so later edits do not reach it. */
public final class Export {
    /** Ends the suffix of a C header, and is its extension. */
    private static final String HEADER = ".h";

    /** Each file, by what is added to the name of the target: nothing, or a stem's number. */
    private final Map<String, PreparedFile> files;

    private Export(Map<String, PreparedFile> files) {
        this.files = new LinkedHashMap<>();
        files.forEach((suffix, file) -> {
            this.files.put(suffix, file);
            file.header()
                    .ifPresent(text -> this.files.put(
                            suffix + HEADER,
                            PreparedFile.of(
                                    file.seconds(),
                                    text.getBytes(StandardCharsets.US_ASCII),
                                    List.of(),
                                    Optional.empty())));
        });
    }

    /** Plans the export of a sound bank, as BIN, ASM, TAP or TZX. It lasts 0 seconds, having no one sound. */
    public static Export ofBank(ZxBank bank, ExportFormat format) {
        return new Export(Map.of("", PreparedFile.of(SpectrumFiles.bank(bank, format.extension()), bank.warnings())));
    }

    /** Plans the export of a song. */
    public static Export of(Song song, ExportFormat format, ExportOptions options) {
        return of(new Music.OfSong(song), format, options);
    }

    /**
     * Plans an export. Options that the format does not take are ignored.
     *
     * @throws IllegalArgumentException with a message for users, if it cannot be made
     */
    public static Export of(Music music, ExportFormat format, ExportOptions options) {
        if (!options.stems() || !format.takes(ExportSetting.STEMS)) {
            return new Export(Map.of("", format.encode(music, options)));
        }
        if (!(music instanceof Music.OfSong source)) {
            throw new IllegalArgumentException("a stream is already mixed, so it has no stems");
        }
        int mask = RenderedMusic.channelMask(source.song(), options);
        Map<String, PreparedFile> stems = new LinkedHashMap<>();
        for (int channel = 1; channel <= source.song().channels().size(); channel++) {
            if ((mask >> (channel - 1) & 1) != 0) {
                stems.put((channel < 10 ? "-0" : "-") + channel, format.encode(music, options.asStem(channel, mask)));
            }
        }
        return new Export(stems);
    }

    /** Returns how long the sound is. */
    public double seconds() {
        return files.values().iterator().next().seconds();
    }

    /** Returns the size of all its files together. */
    public long bytes() {
        return files.values().stream().mapToLong(PreparedFile::bytes).sum();
    }

    /** Returns what will not be as the song or the options ask. */
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        for (PreparedFile file : files.values()) {
            warnings.addAll(file.warnings());
        }
        return List.copyOf(warnings);
    }

    /** Returns the files that {@link #writeTo(Path, Progress)} makes for a target. */
    public List<Path> targets(Path target) {
        return files.keySet().stream().map(suffix -> named(target, suffix)).toList();
    }

    /** Writes the files. If any fails, or the work is cancelled, none is written. */
    public void writeTo(Path target, Progress progress) throws FileProblem {
        try (AtomicFiles group = new AtomicFiles()) {
            int done = 0;
            for (Map.Entry<String, PreparedFile> file : files.entrySet()) {
                Progress step = progress.step(done++, files.size());
                group.add(
                        named(target, file.getKey()),
                        out -> file.getValue().writer().write(out, step));
            }
            group.commit();
        } catch (UncheckedIOException e) {
            throw FileProblem.of(target, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Writes an export that passes {@link #checkOneFile} to a stream, which is left open. */
    public void writeTo(OutputStream out, Progress progress) throws IOException {
        checkOneFile();
        Objects.requireNonNull(files.get("")).writer().write(out, progress);
    }

    /**
     * Checks that the export can go to a stream, such as standard output.
     *
     * @throws IllegalArgumentException with a message for users, if it has stems or a C header
     */
    public void checkOneFile() {
        if (!files.containsKey("")) {
            throw new IllegalArgumentException("stems are several files, so they need a file name");
        }
        if (files.containsKey(HEADER)) {
            throw new IllegalArgumentException("this dialect comes with a C header, so it needs a file name");
        }
    }

    private static Path named(Path target, String suffix) {
        if (suffix.endsWith(HEADER)) {
            return target.resolveSibling(FileNames.stem(target) + suffix);
        }
        return suffix.isEmpty() ? target : FileNames.withSuffix(target, suffix);
    }
}
