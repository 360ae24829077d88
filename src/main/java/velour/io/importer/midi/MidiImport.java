package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.engine.Timeline;
import velour.io.importer.allocation.ChannelAllocator;
import velour.io.importer.allocation.GridNote;
import velour.io.importer.allocation.OutputChannel;
import velour.io.importer.common.ConvertedSong;
import velour.io.importer.common.FlowEffectWriter;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ImportSettings;
import velour.io.importer.common.ParsedPiece;
import velour.io.importer.common.PatternPool;
import velour.io.importer.common.PulseNarrowing;
import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;

/**
 * Makes a song of a MIDI file: plays it, lays rows over it, puts its notes on channels and writes the patterns.
 *
 * @hidden
 */
public final class MidiImport {
    private static final int MOST_PARTS_NAMED = 8;
    private static final int DEFAULT_CHANNELS = 6;

    private final MidiFile file;
    private final List<MidiNote> notes;
    private final RowGrid grid;
    private final OptionalInt loopRow;
    private final ChannelAllocator allocator;
    private final List<OutputChannel> outputs;
    /** In the order of their instruments. */
    private final List<GmSound> sounds;

    private MidiImport(MidiFile file, ImportSettings settings) {
        this.file = file;
        notes = MidiPort.play(file);
        // Whole bars do not always fill a pattern, so a fifth of the rows is kept spare.
        int mostRowsPerBeat = (int) (0.8 * RowGrid.MAX_ROWS / Math.max(1, file.beats()));
        grid = new RowGrid(
                file, settings.rowsPerBeat().orElseGet(() -> RowsPerBeat.rowsPerBeat(notes, mostRowsPerBeat)));
        loopRow = file.loop().stream()
                .filter(loop -> grid.rowAt(loop.from()) < grid.rowAt(loop.to()))
                .mapToInt(loop -> grid.rowAt(loop.from()))
                .findAny();
        List<GridNote> onGrid = IntStream.range(0, notes.size())
                .mapToObj(id -> notes.get(id).on(grid, id))
                .toList();
        allocator = ChannelAllocator.of(onGrid, settings.channels().orElse(DEFAULT_CHANNELS));
        outputs = allocator.channels();
        sounds = kept().map(placed -> GmSound.of(notes.get(placed.id())))
                .distinct()
                .toList();
    }

    /** Reads a file's one piece. */
    public static ParsedPiece read(byte[] bytes) {
        return new ParsedPiece(
                MidiReader.read(bytes).credits().title(), settings -> convert(MidiReader.read(bytes), settings));
    }

    private static ConvertedSong convert(MidiFile file, ImportSettings settings) {
        if (file.tempos().seconds(file.beats()) > Timeline.MAX_SECONDS) {
            throw new ImportRefusal("the music lasts over 24 hours, which is the limit");
        }
        MidiImport work = new MidiImport(file, settings);
        Song song = work.song();
        return new ConvertedSong(song, work.report(song));
    }

    private Stream<GridNote> kept() {
        return outputs.stream().flatMap(output -> output.notes().stream());
    }

    private Song song() {
        List<BarLayout.PatternRange> ranges = BarLayout.ranges(file.meters(), grid, loopRow)
                .orElseThrow(() -> new ImportRefusal("at " + TextFormat.count(grid.rowsPerBeat(), "row")
                        + " a beat the music's bars do not fit; the limit is 256 patterns of 256 rows"));
        double loudest = kept().mapToDouble(placed -> notes.get(placed.id()).peak())
                .max()
                .orElse(1);
        List<Cell[]> columns = new ArrayList<>();
        for (OutputChannel output : outputs) {
            columns.add(new MidiCellWriter(notes, grid, sounds, loudest, file.losses())
                    .write(output, columns.size(), loopRow));
        }
        PatternPool pool = new PatternPool();
        int loop = ranges.stream().map(BarLayout.PatternRange::from).toList().indexOf(loopRow.orElse(Order.NO_LOOP));
        for (BarLayout.PatternRange range : ranges) {
            List<Row> rows = IntStream.range(range.from(), range.to())
                    .mapToObj(row -> row < grid.rows() ? row(columns, row, range.to(), loop) : Row.EMPTY)
                    .toList();
            pool.play(new Pattern("Bar " + range.firstBar(), rows));
        }
        Song silent =
                new Song(file.credits(), grid.timing(), 1, channels(), List.of(), pool.patterns(), pool.order(loop));
        return PulseNarrowing.widest(width -> silent.withInstruments(sounds.stream()
                .map(sound -> sound.instrument(width, grid.timing().tickRate()))
                .toList()));
    }

    private Row row(List<Cell[]> columns, int number, int rangeEnd, int loopPosition) {
        Row row = new Row(columns.stream().map(column -> column[number]).toList());
        for (Effect effect : grid.effects(number)) {
            row = withFlowEffect(row, effect);
        }
        boolean loops = loopPosition != Order.NO_LOOP;
        int end = loops && file.loop().orElseThrow().to() < file.beats()
                ? grid.rowAt(file.loop().orElseThrow().to())
                : grid.rows();
        if (number != end - 1 || (end == grid.rows() && end == rangeEnd)) {
            return row;
        }
        return withFlowEffect(row, loops ? new Effect(EffectType.JUMP, loopPosition) : new Effect(EffectType.END, 0));
    }

    private Row withFlowEffect(Row row, Effect effect) {
        return FlowEffectWriter.add(row, effect, outputs.size(), file.losses());
    }

    private List<Channel> channels() {
        Map<String, Integer> uses = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        for (OutputChannel output : outputs) {
            String name = output.notes().stream()
                    .filter(placed -> placed.part().equals(output.owner()))
                    .findFirst()
                    .map(this::partName)
                    .orElse("Spare");
            int use = uses.merge(name, 1, Integer::sum);
            channels.add(Channel.named(use == 1 ? name : name + " " + use));
        }
        return channels.isEmpty() ? List.of(Channel.named("Empty")) : channels;
    }

    /** Sequencers name tracks "Track 4" by themselves, which says less than the program does. */
    private String partName(GridNote placed) {
        if (placed.part().drums()) {
            return "Drums";
        }
        String name = notes.get(placed.id()).part.name();
        return name.matches("(?i)(track)?\\s*\\d*")
                ? GmSound.of(notes.get(placed.id())).title()
                : name;
    }

    private List<String> report(Song song) {
        List<String> report = new ArrayList<>();
        report.add("MIDI type " + file.type() + ": "
                + (notes.isEmpty()
                        ? "the file has no notes."
                        : "kept " + kept().count() + " of " + TextFormat.count(notes.size(), "note") + ", at "
                                + TextFormat.count(grid.rowsPerBeat(), "row") + " a beat."));
        report.add(PatternPool.describe(song));
        loopRow.ifPresent(row -> report.add(
                "It loops from " + TextFormat.of(TimedMacros.tidy(grid.secondsAt(row))) + " s, as the file marks."));
        if (loopRow.isPresent() && file.loop().orElseThrow().to() < file.beats()) {
            report.add("The music after the loop is kept, and plays if the jump at the loop's end is deleted.");
        }
        if (!allocator.dropped().isEmpty()) {
            report.add("Dropped " + TextFormat.count(allocator.dropped().size(), "note") + " for want of a channel: "
                    + droppedByPart() + ". More channels or more rows a beat would keep more.");
        }
        int cut = 0;
        for (OutputChannel output : outputs) {
            cut += (int) output.notes().stream().filter(output::cuts).count();
        }
        file.losses().add("Shortened %s to make room for others.", "note", cut);
        if (!sounds.isEmpty()) {
            report.add("Approximated the instruments with pulses and velvet noise"
                    + (outputs.size() > 1
                            ? ", and tuned the channels a few cents apart so that they do not cancel."
                            : "."));
        }
        report.addAll(file.losses().sentences());
        double silence = grid.secondsAt(grid.rows())
                - notes.stream().mapToDouble(note -> note.end).max().orElse(0);
        if (silence >= 10) {
            report.add("The file ends with " + Math.round(silence) + " seconds of silence, which were kept.");
        }
        return report;
    }

    private String droppedByPart() {
        Map<String, Integer> counts = new TreeMap<>();
        allocator.dropped().forEach(placed -> counts.merge(partName(placed), 1, Integer::sum));
        return counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(MOST_PARTS_NAMED)
                        .map(count -> count.getValue() + " of " + count.getKey())
                        .collect(Collectors.joining(", "))
                + (counts.size() > MOST_PARTS_NAMED ? " and others" : "");
    }
}
