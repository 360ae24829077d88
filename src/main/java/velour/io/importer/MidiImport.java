package velour.io.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.engine.Timeline;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.Words;

/** Makes a song of a MIDI file: plays it, lays rows over it, seats its notes on channels and writes the patterns. */
final class MidiImport {
    private static final int MOST_PARTS_NAMED = 8;

    private final MidiFile file;
    private final List<PlayedNote> notes;
    private final Grid grid;
    private final Seating seating;
    private final List<Lane> lanes;
    /** In the order of their instruments. */
    private final List<Sound> sounds;

    private MidiImport(MidiFile file, ImportOptions options) {
        this.file = file;
        notes = Keyboard.play(file);
        // Whole bars do not always fill a pattern, so a fifth of the rows is kept spare.
        int mostRowsPerBeat = (int) (0.8 * Grid.MAX_ROWS / Math.max(1, file.beats()));
        grid = new Grid(file, options.rowsPerBeat().orElseGet(() -> Rhythm.rowsPerBeat(notes, mostRowsPerBeat)));
        List<Span> spans = notes.stream().map(note -> Span.of(note, grid)).toList();
        seating = new Seating(Voicing.of(spans), options.channels());
        lanes = seating.lanes();
        sounds = kept().map(span -> Sound.of(span.note())).distinct().toList();
    }

    static Imported of(MidiFile file, ImportOptions options) {
        if (file.tempos().seconds(file.beats()) > Timeline.MAX_SECONDS) {
            throw new Refusal("the music lasts over 24 hours, which is the limit");
        }
        MidiImport work = new MidiImport(file, options);
        Song song = work.song();
        return new Imported(song, work.report(song));
    }

    private Stream<Span> kept() {
        return lanes.stream().flatMap(lane -> lane.spans().stream());
    }

    private Song song() {
        List<Bars.Page> pages = Bars.pages(file.meters(), grid)
                .orElseThrow(() -> new Refusal("at " + Words.count(grid.rowsPerBeat(), "row")
                        + " a beat the music's bars do not fit; the limit is 256 patterns of 256 rows"));
        double loudest = kept().mapToDouble(span -> span.note().peak()).max().orElse(1);
        List<Cell[]> columns = new ArrayList<>();
        for (Lane lane : lanes) {
            columns.add(new LaneWriter(grid, sounds, loudest, file.losses()).write(lane, columns.size()));
        }
        PatternBook book = new PatternBook();
        for (Bars.Page page : pages) {
            List<Row> rows = IntStream.range(page.from(), page.to())
                    .mapToObj(row -> row < grid.rows() ? row(columns, row, page.to()) : Row.EMPTY)
                    .toList();
            book.play(new Pattern("Bar " + page.firstBar(), rows));
        }
        Song silent = new Song(
                file.credits(), grid.timing(), 1, channels(), List.of(), book.patterns(), book.order(Order.NO_LOOP));
        return Clarity.widest(width -> silent.withInstruments(sounds.stream()
                .map(sound -> sound.instrument(width, grid.timing().tickRate()))
                .toList()));
    }

    private Row row(List<Cell[]> columns, int number, int pageEnd) {
        Row row = new Row(columns.stream().map(column -> column[number]).toList());
        for (Effect effect : grid.effects(number)) {
            row = steer(row, effect);
        }
        boolean endsEarly = number == grid.rows() - 1 && number < pageEnd - 1;
        return endsEarly ? steer(row, new Effect(EffectType.END, 0)) : row;
    }

    /** Adds an effect that steers the whole song to the last channel with room for it. */
    private Row steer(Row row, Effect effect) {
        int channel = Math.max(0, lanes.size() - 1);
        while (channel > 0 && row.cell(channel).effects().size() == Cell.MAX_EFFECTS) {
            channel--;
        }
        List<Effect> effects = new ArrayList<>(row.cell(channel).effects());
        if (effects.size() == Cell.MAX_EFFECTS) {
            effects.remove(0);
            file.losses().add("Dropped %s to make room for a change of tempo.", "effect");
        }
        effects.add(effect);
        Cell cell = row.cell(channel);
        return row.withCell(channel, new Cell(cell.note(), cell.instrument(), cell.volume(), effects));
    }

    private List<Channel> channels() {
        Map<String, Integer> uses = new HashMap<>();
        List<Channel> channels = new ArrayList<>();
        for (Lane lane : lanes) {
            String name = lane.spans().stream()
                    .filter(span -> span.part().equals(lane.owner()))
                    .findFirst()
                    .map(MidiImport::partName)
                    .orElse("Spare");
            int use = uses.merge(name, 1, Integer::sum);
            channels.add(Channel.named(use == 1 ? name : name + " " + use));
        }
        return channels.isEmpty() ? List.of(Channel.named("Empty")) : channels;
    }

    /** Sequencers name tracks "Track 4" by themselves, which says less than the program does. */
    private static String partName(Span span) {
        if (span.part().drums()) {
            return "Drums";
        }
        String name = span.part().name();
        return name.matches("(?i)(track)?\\s*\\d*") ? Sound.of(span.note()).title() : name;
    }

    private List<String> report(Song song) {
        List<String> report = new ArrayList<>();
        report.add("MIDI type " + file.type() + ": "
                + (notes.isEmpty()
                        ? "the file has no notes."
                        : "kept " + kept().count() + " of " + Words.count(notes.size(), "note") + ", at "
                                + Words.count(grid.rowsPerBeat(), "row") + " a beat."));
        report.add(PatternBook.describe(song));
        if (!seating.dropped().isEmpty()) {
            report.add("Dropped " + Words.count(seating.dropped().size(), "note") + " for want of a channel: "
                    + droppedByPart() + ". More channels or more rows a beat would keep more.");
        }
        int cut = 0;
        for (Lane lane : lanes) {
            cut += (int) lane.spans().stream().filter(lane::cuts).count();
        }
        file.losses().add("Shortened %s to make room for others.", "note", cut);
        if (!sounds.isEmpty()) {
            report.add("Approximated the instruments with pulses and velvet noise"
                    + (lanes.size() > 1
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
        seating.dropped().forEach(span -> counts.merge(partName(span), 1, Integer::sum));
        return counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(MOST_PARTS_NAMED)
                        .map(count -> count.getValue() + " of " + count.getKey())
                        .collect(Collectors.joining(", "))
                + (counts.size() > MOST_PARTS_NAMED ? " and others" : "");
    }
}
