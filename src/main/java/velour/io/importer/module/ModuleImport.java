package velour.io.importer.module;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.io.importer.allocation.ChannelMerger;
import velour.io.importer.allocation.MergedSong;
import velour.io.importer.common.ChannelPlan;
import velour.io.importer.common.ConvertedSong;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ParsedPiece;
import velour.io.importer.common.PatternPool;
import velour.io.importer.common.PulseNarrowing;
import velour.io.importer.common.TimedMacros;
import velour.io.importer.module.SampleAnalysis.SampleKind;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Instrument;
import velour.song.Order;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;

/**
 * Makes a song of a module, pattern for pattern, with an instrument for each sample that it plays.
 *
 * @hidden
 */
public final class ModuleImport {
    private final TrackerModule module;
    private final ImportLosses losses;
    private final ModulePatterns played;
    /** Patterns with notes that the order never reaches. */
    private final List<ModulePatterns> spare = new ArrayList<>();
    /** The numbers of the channels that have notes. */
    private final List<Integer> channels;

    private final Map<PlayedSample, SampleInstrument> instruments = new LinkedHashMap<>();

    private ModuleImport(TrackerModule module) {
        this.module = module;
        losses = module.losses().copy();
        ModuleRowWalker walk = ModuleRowWalker.of(module);
        played = new ModulePatterns(walk.rows(), walk.loopRow());
        Set<Integer> reached = walk.rows().stream().map(ModuleRow::pattern).collect(Collectors.toSet());
        for (int number = 0; number < module.patterns().size(); number++) {
            if (!reached.contains(number)
                    && module.pattern(number).stream().flatMap(List::stream).anyMatch(ModuleCell::hasNote)) {
                spare.add(new ModulePatterns(ModuleRowWalker.straightThrough(module, number), Order.NO_LOOP));
            }
        }
        List<Integer> used = IntStream.range(0, module.channels())
                .filter(channel -> everything()
                        .flatMap(part -> part.rows().stream())
                        .anyMatch(row -> row.cells().get(channel).hasNote()))
                .boxed()
                .toList();
        channels = used.isEmpty() ? List.of(0) : used;
        measureSamples();
    }

    /** Returns a module's one piece. */
    public static ParsedPiece piece(TrackerModule module) {
        return new ParsedPiece(
                module.title(),
                settings -> new ModuleImport(module).convert(settings.channels().orElse(Song.MAX_CHANNELS)));
    }

    private Stream<ModulePatterns> everything() {
        return Stream.concat(Stream.of(played), spare.stream());
    }

    private void measureSamples() {
        Map<PlayedSample, SampleUse> uses = new LinkedHashMap<>();
        everything().forEach(part -> SampleUse.collect(module, part.rows(), uses));
        if (uses.size() > Song.MAX_INSTRUMENTS) {
            throw new ImportRefusal(
                    "the module plays " + uses.size() + " samples; the limit is " + Song.MAX_INSTRUMENTS);
        }
        int tempo = played.rows().stream()
                .mapToInt(ModuleRow::tempo)
                .sorted()
                .skip(played.rows().size() / 2)
                .findFirst()
                .orElseThrow();
        uses.entrySet().stream()
                .sorted(Comparator.comparingInt(use -> use.getKey().number()))
                .forEachOrdered(use -> instruments.put(
                        use.getKey(),
                        new SampleInstrument(
                                instruments.size(),
                                use.getKey(),
                                use.getValue(),
                                module.tracker().middleRate(),
                                tempo * Timing.TICKS_PER_BPM)));
    }

    private ConvertedSong convert(int mostChannels) {
        List<String> report = new ArrayList<>();
        Song wide;
        if (channels.size() <= mostChannels) {
            wide = song(channels, spare);
        } else {
            List<Song> groups = new ArrayList<>();
            for (int from = 0; from < channels.size(); from += Song.MAX_CHANNELS) {
                groups.add(song(
                        channels.subList(from, Math.min(channels.size(), from + Song.MAX_CHANNELS)), List.of()));
            }
            MergedSong merged = new ChannelMerger(groups).merge(mostChannels);
            wide = merged.song();
            report.addAll(merged.report());
            losses.add("Dropped %s that the order does not play.", "pattern", spare.size());
        }
        Song song = PulseNarrowing.widest(width -> wide.withInstruments(instrumentsAt(width)));
        report.add(
                0,
                (module.tracker().isXm() ? "XM" : "MOD") + " of " + TextFormat.count(module.channels(), "channel")
                        + ": measured its samples as " + count(SampleKind.TONE, "tone") + ", "
                        + count(SampleKind.CHORD, "chord")
                        + ", " + count(SampleKind.PITCHED_DRUM, "pitched drum") + " and "
                        + count(SampleKind.NOISE, "noise") + ".");
        report.add(1, PatternPool.describe(song));
        report.add(
                "Approximated the samples with pulses and velvet noise, and moved the notes to the pitches that they sound at.");
        ModuleLosses.count(module, played.rows(), losses);
        losses.add("Left out %s with no notes.", "channel", module.channels() - channels.size());
        report.addAll(losses.sentences());
        return new ConvertedSong(song, report);
    }

    private Song song(List<Integer> group, List<ModulePatterns> kept) {
        PatternPool pool = new PatternPool();
        patterns(played, group).forEach(pool::play);
        for (ModulePatterns part : kept) {
            List<Pattern> patterns = patterns(part, group);
            boolean fits = pool.patterns().size() + patterns.size() <= Song.MAX_PATTERNS;
            patterns.stream().filter(pattern -> fits).forEach(pool::keep);
            losses.add((fits ? "Kept" : "Dropped") + " %s that the order does not play.", "pattern");
        }
        ModuleRow first = played.rows().get(0);
        int rowsPerBeat = first.speed() <= 3 ? 8 : 4;
        Timing timing = new Timing(
                PulseNarrowing.BIT_RATE,
                TimedMacros.tidy(first.tempo() * Timing.TICKS_PER_BPM),
                List.of(first.speed()),
                rowsPerBeat,
                4 * rowsPerBeat);
        List<Channel> named = group.stream()
                .map(channel -> Channel.named("Channel " + (channel + 1)))
                .toList();
        return new Song(
                new Credits(module.title(), "", ""),
                timing,
                1,
                named,
                instrumentsAt(1),
                pool.patterns(),
                pool.order(played.loopPosition()));
    }

    private List<Pattern> patterns(ModulePatterns part, List<Integer> group) {
        List<ChannelPlan> plans = new ArrayList<>();
        for (int channel : group) {
            ModuleCellWriter writer = new ModuleCellWriter(
                    sample -> Objects.requireNonNull(instruments.get(sample)),
                    PulseNarrowing.finePitch(plans.size()),
                    losses);
            plans.add(writer.write(module, part.rows(), channel));
        }
        return part.patterns(plans, losses);
    }

    private List<Instrument> instrumentsAt(double width) {
        double loudest = instruments.values().stream()
                .mapToDouble(SampleInstrument::peak)
                .max()
                .orElse(0);
        return instruments.values().stream()
                .map(instrument -> instrument.atWidth(width, loudest))
                .toList();
    }

    private String count(SampleKind kind, String noun) {
        return TextFormat.count(
                instruments.values().stream()
                        .filter(instrument -> instrument.kind() == kind)
                        .count(),
                noun);
    }
}
