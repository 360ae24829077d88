package velour.edit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import velour.io.FileProblem;
import velour.io.InstrumentFile;
import velour.io.SongFile;
import velour.io.disk.InputFiles;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;

/** The presets and demo songs that come with Velour. */
public final class PresetLibrary {
    /** The groups of presets; each is an instrument file of that name, in lower case. */
    public static final List<String> PRESET_GROUPS =
            List.of("Leads", "Basses", "Kicks", "Snares", "Hats", "Sweeps", "Textures");

    /** A new song's instruments: every voice, and enough for a first tune. */
    private static final List<String> KIT = List.of(
            "Pin lead",
            "Pluck bass",
            "Kick",
            "NES snare",
            "Velvet hat",
            "Phaser lead",
            "Soft chord",
            "Brush snare",
            "White swell",
            "Crackle",
            "Sampled clap",
            "Perlin reed",
            "Surf");

    private static final int ROWS = 64;

    private PresetLibrary() {}

    public static List<Instrument> presets(String group) {
        String name = "presets/" + group.toLowerCase(Locale.ROOT) + "." + InstrumentFile.EXTENSION;
        try {
            return InstrumentFile.parse(resource(name), name);
        } catch (FileProblem e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns an empty song with a kit of instruments. */
    public static Song newSong() {
        List<Instrument> kit = PRESET_GROUPS.stream()
                .flatMap(group -> presets(group).stream())
                .filter(preset -> KIT.contains(preset.name()))
                .sorted(Comparator.comparingInt(preset -> KIT.indexOf(preset.name())))
                .toList();
        return Song.of(kit, List.of(Pattern.empty(ROWS)))
                .withChannels(Stream.of("Lead", "Harmony", "Bass", "Drums")
                        .map(Channel::named)
                        .toList())
                .withOrder(Order.of(0).withLoop(0));
    }

    /** Returns the demo songs' file names; the first is the one that a first start opens. */
    public static List<String> demos() {
        return InputFiles.decode(resource("songs/index.txt"))
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    public static Song demo(String name) {
        try {
            return SongFile.parse(resource("songs/" + name), name);
        } catch (FileProblem e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = PresetLibrary.class.getResourceAsStream("/velour/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
