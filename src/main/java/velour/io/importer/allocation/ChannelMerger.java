package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.engine.Place;
import velour.io.importer.common.ChannelPlan;
import velour.io.importer.common.FlowEffectWriter;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.PatternPool;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Effect;
import velour.song.Mix;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceType;

/**
 * Rewrites a song on fewer channels. The order, the lengths of the patterns and every flow effect stay
 * as they are, so its length and its loop do too.
 *
 * @hidden
 */
public final class ChannelMerger {
    private static final int MOST_CHANNELS_NAMED = 8;

    private final Song song;
    private final RowSequence rows;
    private final List<SourceChannel> sources = new ArrayList<>();
    private final List<SongNote> notes = new ArrayList<>();
    /** The same notes, in the same order. */
    private final List<GridNote> onGrid = new ArrayList<>();

    /** Takes a song or, for over 16 channels, several that differ only in their channels. */
    public ChannelMerger(List<Song> groups) {
        song = groups.get(0);
        rows = new RowSequence(song);
        for (Song group : groups) {
            int first = sources.size();
            for (int channel = 0; channel < group.channels().size(); channel++) {
                sources.add(new SourceChannel(group, channel, first + channel, rows));
            }
            notes.addAll(SongNote.in(group, sources.subList(first, sources.size()), rows));
        }
        notes.sort(Comparator.comparingInt(note -> note.start));
        DrumDetector percussion = new DrumDetector(song, notes);
        for (SongNote note : notes) {
            onGrid.add(onGrid(note, percussion));
        }
    }

    /** Returns how many notes are heard in the song as it is. */
    public int noteCount() {
        return notes.size();
    }

    /** Returns the song on at most so many channels, with the parts that matter most. */
    public MergedSong merge(int count) {
        ChannelAllocator allocator = ChannelAllocator.of(onGrid, count);
        return write(allocation(allocator.channels(), allocator.dropped(), false));
    }

    /** Returns the same with the drums on one channel and, if asked, chords as arpeggios. */
    public MergedSong gather(int count, boolean arpeggios) {
        List<GridNote> drums =
                onGrid.stream().filter(note -> note.part().drums()).toList();
        List<NoteLine> lines = NoteLineRanking.of(
                onGrid.stream().filter(note -> !note.part().drums()).toList());
        List<NoteLine> leading = lines.stream().filter(NoteLine::leading).toList();
        int drumChannels = !drums.isEmpty() && count > leading.size() ? 1 : 0;
        ChannelAllocation best = allocate(lines, count - drumChannels, drums, drumChannels, List.of(), arpeggios);
        if (arpeggios && best.inArpeggios() + best.dropped().size() > 0) {
            List<GridNote> inner = lines.stream()
                    .filter(line -> !line.leading())
                    .flatMap(line -> line.notes().stream())
                    .sorted(Comparator.comparingInt(GridNote::id))
                    .toList();
            Set<GridNote> upper = ChordArpeggios.upperChordNotes(inner, notes);
            List<NoteLine> thinned = new ArrayList<>(leading);
            thinned.addAll(NoteLineRanking.inner(
                    inner.stream().filter(note -> !upper.contains(note)).toList()));
            ChannelAllocation other = allocate(
                    thinned,
                    count - drumChannels,
                    drums,
                    drumChannels,
                    inner.stream().filter(upper::contains).toList(),
                    true);
            best = other.dropped().size() < best.dropped().size() ? other : best;
        }
        return write(best);
    }

    private ChannelAllocation allocate(
            List<NoteLine> lines,
            int count,
            List<GridNote> drums,
            int drumChannels,
            List<GridNote> setAside,
            boolean arpeggios) {
        ChannelAllocator tones = ChannelAllocator.ofLines(lines, count);
        ChannelAllocator hits = DrumMerger.gather(drums, drumChannels, tones, this::asTone);
        return allocation(
                Stream.concat(tones.channels().stream(), hits.channels().stream())
                        .toList(),
                Stream.of(setAside, tones.dropped(), hits.dropped())
                        .flatMap(List::stream)
                        .toList(),
                arpeggios);
    }

    /** Returns a drum that has a tone's voice as a note that needs its row to itself. */
    private Optional<GridNote> asTone(GridNote drum) {
        SongNote note = notes.get(drum.id());
        int held = Math.min(note.end, rows.firstTick(note.row + 1));
        return song.instruments().get(note.instrument).voice().type() == VoiceType.PULSE
                        && note.source.channel.mix() != Mix.REPLACE
                ? Optional.of(new GridNote(
                        drum.id(),
                        drum.part(),
                        drum.key(),
                        drum.level(),
                        drum.row(),
                        drum.start(),
                        held,
                        held,
                        held,
                        held))
                : Optional.empty();
    }

    private ChannelAllocation allocation(List<OutputChannel> outputs, List<GridNote> left, boolean arpeggios) {
        return ChannelAllocation.of(
                outputs, left, note -> notes.get(note.id()), new ChordArpeggios(outputs, notes, rows), arpeggios);
    }

    private GridNote onGrid(SongNote note, DrumDetector percussion) {
        SourcePart part = new SourcePart(note.source.number, percussion.isDrum(note));
        if (part.drums()) {
            // A cymbal may be cut unnoticed, but a wind may not.
            int fullUntil = percussion.dies(note) ? note.start + 1 : note.end;
            return GridNote.hit(
                    onGrid.size(), part, percussion.importance(note), note.level, note.row, note.start, fullUntil);
        }
        int needed = note.start
                + Math.min(
                        (note.end - note.start + 1) / 2,
                        rows.ticksIn(note.row) * song.timing().rowsPerBeat());
        return new GridNote(
                onGrid.size(),
                part,
                note.key(),
                note.level,
                note.row,
                note.start,
                needed,
                note.end,
                note.end,
                note.end);
    }

    private MergedSong write(ChannelAllocation allocation) {
        ImportLosses losses = new ImportLosses();
        Map<Integer, Integer> starts = new HashMap<>();
        for (int row = 0; row < rows.count(); row++) {
            if (rows.place(row).row() == 0) {
                starts.put(row, song.order().at(rows.place(row).position()));
            }
        }
        List<Cell[]> columns = new ArrayList<>();
        List<Channel> channels = new ArrayList<>();
        for (OutputChannel output : allocation.outputs()) {
            ChannelPlan plan = new MergedCellWriter(
                            song, notes, rows, allocation.arpeggios().values(columns.size()))
                    .write(output);
            columns.add(plan.write(starts, rows.loopRow(), losses));
            channels.add(sources.get(Objects.requireNonNull(output.owner()).number()).channel);
            losses.add(
                    "Shortened %s to make room for others.",
                    "note", (int) output.notes().stream().filter(output::cuts).count());
        }
        PatternPool pool = patterns(columns, losses);
        Song merged = new Song(
                song.credits(),
                song.timing(),
                song.seed(),
                channels.isEmpty() ? List.of(song.channels().get(0)) : channels,
                song.instruments(),
                pool.patterns(),
                pool.order(song.order().loop()));
        List<String> report = report(allocation);
        report.addAll(losses.sentences());
        return new MergedSong(merged, notes.size() - allocation.dropped().size(), allocation.inArpeggios(), report);
    }

    private PatternPool patterns(List<Cell[]> columns, ImportLosses losses) {
        List<List<Row>> positions = new ArrayList<>();
        for (int position = 0; position < song.order().length(); position++) {
            positions.add(new ArrayList<>(
                    Pattern.empty(song.patternAt(position).length()).rows()));
        }
        Set<Integer> played = new HashSet<>();
        for (int number = 0; number < rows.count(); number++) {
            Place place = rows.place(number);
            List<Cell> cells = new ArrayList<>();
            for (Cell[] column : columns) {
                cells.add(column[number]);
            }
            Row row = new Row(cells);
            for (Effect effect :
                    FlowEffectWriter.in(song.patternAt(place.position()).rows().get(place.row()))) {
                row = FlowEffectWriter.add(row, effect, columns.size(), losses);
            }
            positions.get(place.position()).set(place.row(), row);
            played.add(song.order().at(place.position()));
        }
        losses.add(
                "Dropped %s that the song does not play.",
                "pattern", song.patterns().size() - played.size());
        PatternPool pool = new PatternPool();
        for (int position = 0; position < positions.size(); position++) {
            pool.play(song.patternAt(position).withRows(positions.get(position)));
        }
        return pool;
    }

    private List<String> report(ChannelAllocation allocation) {
        int kept = notes.size() - allocation.dropped().size();
        List<String> report = new ArrayList<>();
        int outputs = Math.max(1, allocation.outputs().size());
        String channels = TextFormat.count(sources.size(), "channel");
        report.add((outputs < sources.size() ? "Merged " + channels + " into " + outputs : "Rearranged " + channels)
                + ", and kept " + kept + " of "
                + TextFormat.count(notes.size(), "note") + " (" + (notes.isEmpty() ? 100 : 100L * kept / notes.size())
                + "%).");
        if (allocation.inArpeggios() > 0) {
            report.add(
                    "Arpeggios play " + allocation.inArpeggios() + " of those, moved by octaves where they had to be.");
        }
        if (allocation.doubled() > 0) {
            report.add("Unisons make up " + allocation.doubled()
                    + " of those, which now sound as one with the notes that they doubled.");
        }
        Map<SourceChannel, Long> lost = allocation.dropped().stream()
                .collect(Collectors.groupingBy(note -> notes.get(note.id()).source, Collectors.counting()));
        if (!lost.isEmpty()) {
            report.add("Dropped " + TextFormat.count(allocation.dropped().size(), "note") + ": "
                    + sources.stream()
                            .filter(lost::containsKey)
                            .sorted(Comparator.comparingLong(source -> -lost.getOrDefault(source, 0L)))
                            .limit(MOST_CHANNELS_NAMED)
                            .map(source -> lost.get(source) + " of "
                                    + (source.channel.name().isBlank()
                                            ? "channel " + (source.number + 1)
                                            : TextFormat.oneLine(source.channel.name())))
                            .collect(Collectors.joining(", "))
                    + (lost.size() > MOST_CHANNELS_NAMED ? " and others." : "."));
        }
        return report;
    }
}
