package velour.io.importer.beepola;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.importer.beepola.BeepolaFile.BeepolaPattern;
import velour.io.importer.common.ConvertedSong;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ParsedPiece;
import velour.io.importer.common.PatternPool;
import velour.io.importer.common.PulseNarrowing;
import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/**
 * Makes a song of a Beepola file, row for row.
 *
 * @hidden
 */
public final class BeepolaImport {
    /** Ticks a second. */
    private static final double SLOWEST = 45;

    private static final double FASTEST = 125;
    private static final int FIRST_DRUM = 0x81;

    private final BeepolaFile file;
    private final BeepolaEngine engine;
    /** The pattern numbers to play, less those with no rows. */
    private final List<Integer> order;
    /** Patterns with music in them that the order does not play. */
    private final List<Integer> spare;

    private final Timing timing;
    private final BeepolaInstruments instruments;
    private final List<BeepolaChannel> tones = new ArrayList<>();
    private final boolean drummed;
    private final boolean skewed;
    private final boolean oneSpeed;

    private BeepolaImport(BeepolaFile file) {
        this.file = file;
        engine = BeepolaEngine.of(file.engine());
        List<Integer> filled = IntStream.range(0, file.patterns().size())
                .filter(number -> hasMusic(source(number)))
                .boxed()
                .toList();
        order = file.order().stream()
                .filter(number -> source(number).rows() > 0)
                .toList();
        if (order.isEmpty()) {
            throw new ImportRefusal("the song's layout is empty; add a pattern to it in Beepola");
        }
        spare = filled.stream().filter(number -> !order.contains(number)).toList();
        timing = timing();
        instruments = new BeepolaInstruments(file, timing.tickRate());
        int channels = sources().mapToInt(source -> source.notes().size()).max().orElseThrow();
        for (int channel = 0; channel < Math.min(channels, engine.channels()); channel++) {
            tones.add(new BeepolaChannel(engine, instruments, file.losses(), channel));
        }
        file.losses().add("Left out %s that this engine does not have.", "channel", channels - engine.channels());
        boolean hasDrums = sources().anyMatch(source -> !source.drums().holdsOnly(0));
        if (hasDrums && !engine.hasDrums()) {
            file.losses().mention("Left out the drums, which this engine does not have.");
        }
        drummed = hasDrums && engine.hasDrums();
        skewed = engine.channels() > 2
                && sources().flatMap(source -> source.skews().stream()).anyMatch(column -> !column.holdsOnly(0));
        oneSpeed = sources().allMatch(source -> speed(source) == timing.speed().get(0));
    }

    /** Reads a file's one piece. */
    public static ParsedPiece read(byte[] bytes) {
        BeepolaFile file = BeepolaReader.read(bytes);
        return new ParsedPiece(
                file.credits().title(),
                settings -> convert(file.forEngine(settings.engine().orElse(file.engine()))));
    }

    private static ConvertedSong convert(BeepolaFile file) {
        BeepolaImport work = new BeepolaImport(file);
        Song full = work.song();
        // Most engines take turns between their channels, which adds them. Under XOR only narrow pulses add.
        Song song = PulseNarrowing.widest(width ->
                work.atVolume(full, (int) Math.max(1, Math.round(width * Cell.MAX_VOLUME))));
        return new ConvertedSong(song, work.report(song));
    }

    private BeepolaPattern source(int number) {
        return file.patterns().get(number);
    }

    private Stream<BeepolaPattern> sources() {
        return Stream.concat(order.stream(), spare.stream()).map(this::source);
    }

    private static boolean hasMusic(BeepolaPattern source) {
        return !source.drums().holdsOnly(0)
                || source.notes().stream()
                        .anyMatch(column -> source.rows() > 0 && !column.holdsOnly(BeepolaFile.EMPTY));
    }

    /** Finds the slowest tick rate at which every pattern's rows last a whole number of ticks, or nearly. */
    private Timing timing() {
        double first = engine.rowSeconds(source(order.get(0)).tempo());
        int speed = (int) Math.ceil(SLOWEST * first);
        while (!suitsEveryTempo(speed / first) && (speed + 1) / first <= FASTEST) {
            speed++;
        }
        return new Timing(PulseNarrowing.BIT_RATE, TimedMacros.tidy(speed / first), List.of(speed));
    }

    private boolean suitsEveryTempo(double tickRate) {
        return order.stream()
                .mapToDouble(number -> engine.rowSeconds(source(number).tempo()) * tickRate)
                .allMatch(ticks -> Math.abs(ticks - Math.rint(ticks)) <= ticks / 200);
    }

    private int speed(BeepolaPattern source) {
        return (int) Math.max(1, Math.round(engine.rowSeconds(source.tempo()) * timing.tickRate()));
    }

    private Song song() {
        if (skewed) {
            instruments.square(); // as instrument 0, it keeps a skew that comes before a channel's first note
        }
        PatternPool pool = new PatternPool();
        order.forEach(number -> pool.play(pattern(number)));
        for (int number : spare) {
            if (pool.patterns().size() < Song.MAX_PATTERNS) {
                pool.keep(pattern(number));
            } else {
                file.losses().add("Dropped %s past the limit of 256.", "unused pattern");
            }
        }
        List<Channel> channels = new ArrayList<>();
        tones.forEach(tone -> channels.add(Channel.named(tone.name())));
        if (drummed) {
            channels.add(Channel.named("Drums").withMix(Mix.REPLACE));
        }
        long before =
                file.order().stream().limit(file.loop()).filter(order::contains).count();
        int loop = before < order.size() ? (int) before : 0;
        return new Song(file.credits(), timing, 1, channels, instruments.all(), pool.patterns(), pool.order(loop));
    }

    private Pattern pattern(int number) {
        BeepolaPattern source = source(number);
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < source.rows(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (BeepolaChannel tone : tones) {
                cells.add(tone.cell(source, row, skewed));
            }
            if (drummed) {
                cells.add(drum(source.drums().at(row)));
            }
            if (row == 0 && !oneSpeed) {
                Cell last = cells.remove(cells.size() - 1);
                cells.add(last.withEffect(last.effects().size(), new Effect(EffectType.SPEED, speed(source))));
            }
            rows.add(new Row(cells));
        }
        return new Pattern(source.name().isBlank() ? "Pattern " + number : source.name(), rows);
    }

    private Cell drum(int code) {
        if (code >= FIRST_DRUM && code != BeepolaFile.EMPTY) {
            return instruments.drum(engine, code - FIRST_DRUM + 1);
        }
        if (code != 0 && code != BeepolaFile.EMPTY) {
            file.losses().add("Dropped %s of unknown meaning.", "drum code");
        }
        return Cell.EMPTY;
    }

    /** Sets each tone channel's volume and tuning on the first note of every pattern. */
    private Song atVolume(Song song, int volume) {
        List<Pattern> patterns = new ArrayList<>();
        for (Pattern pattern : song.patterns()) {
            for (int channel = 0; channel < tones.size(); channel++) {
                int row = 0;
                while (row < pattern.length()
                        && !Notes.isPitched(pattern.cell(row, channel).note())) {
                    row++;
                }
                if (row < pattern.length()) {
                    Cell cell = pattern.cell(row, channel).withVolume(volume);
                    Effect tuning = new Effect(EffectType.FINE_PITCH, PulseNarrowing.finePitch(channel));
                    pattern = pattern.withCell(
                            row,
                            channel,
                            channel == 0 ? cell : cell.withEffect(cell.effects().size(), tuning));
                }
            }
            patterns.add(pattern);
        }
        return song.withPatterns(patterns);
    }

    private List<String> report(Song song) {
        List<String> report = new ArrayList<>();
        report.add("Beepola song for " + engine.title() + " (" + TextFormat.quote(file.engine()) + "): kept "
                + TextFormat.count(countNotes(song, 0, tones.size()), "note") + " and "
                + TextFormat.count(countNotes(song, tones.size(), tones.size() + 1), "drum") + ".");
        report.add(PatternPool.describe(song));
        if (!spare.isEmpty()) {
            report.add("Kept " + TextFormat.count(spare.size(), "pattern") + " that the order does not play.");
        }
        report.add("Approximated the mix: the volume column narrows the pulses, and the channels are tuned a few"
                + " cents apart, so that they do not cancel.");
        if (engine.transpose() != 0) {
            report.add("Raised the notes " + engine.transpose() + " semitones, to about where this engine plays them.");
        }
        if (!engine.guesses().isEmpty()) {
            report.add(engine.guesses());
        }

        report.addAll(file.losses().sentences());
        return report;
    }

    /** Counts the notes that one pass plays on a range of channels. */
    private static long countNotes(Song song, int from, int to) {
        return IntStream.range(0, song.order().length())
                .boxed()
                .flatMap(position -> song.patternAt(position).rows().stream())
                .flatMap(row -> IntStream.range(from, to).mapToObj(row::cell))
                .filter(cell -> Notes.isPitched(cell.note()))
                .count();
    }
}
