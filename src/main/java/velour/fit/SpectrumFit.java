package velour.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import velour.io.importer.allocation.ChannelMerger;
import velour.io.importer.allocation.MergedSong;
import velour.io.importer.common.ImportLosses;
import velour.song.Song;
import velour.song.TextFormat;
import velour.zx.Machine;
import velour.zx.ZxSong;

/**
 * Finds the version of a song that keeps the most and that the Spectrum plays well. It judges each by compiling it.
 *
 * @hidden
 */
public final class SpectrumFit {
    /** Samples a second. Under this, the engine's tones are rough. */
    public static final int GOOD_RATE = 13_000;
    /** The most channels that the engine plays. */
    public static final int MAX_CHANNELS = 8;

    /** What a note in an arpeggio is worth, beside one on a channel. */
    private static final double ARPEGGIO_WORTH = 0.7;
    /** The share of the notes that it is worth giving up to avoid a step of swapped voices, and to avoid a warning. */
    private static final double SWAP_COST = 0.02;

    private static final double WARNING_COST = 0.1;

    /** A version of the song, with the steps of voice swapping that changed it, and how it compiles. */
    private record Version(Song song, List<String> report, int swaps, ZxSong compiled) {
        boolean fitsMemory() {
            return compiled.bytesFree() >= 0;
        }

        boolean isFast() {
            return compiled.sampleRate() >= GOOD_RATE;
        }

        /** Returns the share of the notes that its faults are worth. */
        double cost() {
            return SWAP_COST * swaps + WARNING_COST * compiled.warnings().size();
        }
    }

    private final Song song;
    private final Machine machine;
    /** The most channels, if the user chose them; then a low rate is accepted. */
    private final OptionalInt channels;
    /** Empty for a song that the engine refuses. Many versions come out the same, and compiling is the slow part. */
    private final Map<Song, Optional<ZxSong>> compiled = new HashMap<>();

    private SpectrumFit(Song song, Machine machine, OptionalInt channels) {
        this.song = song;
        this.machine = machine;
        this.channels = channels;
    }

    /**
     * Fits a song to a machine. A long song takes seconds.
     *
     * @param channels the most channels, 1 to 8; if empty, as many as play at {@link #GOOD_RATE}
     * @throws IllegalArgumentException with a message for users, if no version of the song fits the memory
     */
    public static FitResult fit(Song song, Machine machine, OptionalInt channels) {
        channels.ifPresent(SpectrumFit::checkChannels);
        return new SpectrumFit(song, machine, channels).fit();
    }

    /** Returns a number of channels, or refuses one that the engine cannot play. */
    public static int checkChannels(int count) {
        TextFormat.checkRange("the number of channels", count, 1, MAX_CHANNELS);
        return count;
    }

    private FitResult fit() {
        boolean fewEnough = song.channels().size() <= channels.orElse(Song.MAX_CHANNELS);
        Version best = compile(song, List.of(), 0)
                .filter(it -> fewEnough && it.fitsMemory() && it.isFast() && it.cost() == 0)
                .orElseGet(() -> search(fewEnough));
        boolean changed = !best.song().equals(song);
        List<String> report = new ArrayList<>();
        report.add((changed ? "The song now plays" : "The song is unchanged: it already plays") + " on a "
                + machine.title() + " Spectrum at " + Math.round(best.compiled().sampleRate())
                + " samples a second, with " + TextFormat.count(best.compiled().bytesFree(), "byte") + " free.");
        report.addAll(best.report());
        if (!best.isFast()) {
            report.add("Under " + GOOD_RATE
                    + " samples a second the tones are rough; fewer channels would raise the rate.");
        }
        best.compiled().warnings().forEach(warning -> report.add("A warning remains: " + warning + "."));
        return new FitResult(best.song(), changed, report);
    }

    /** Tries the song's own channels, then ever fewer, for as long as fewer could be better. */
    private Version search(boolean fewEnough) {
        ChannelMerger merger = new ChannelMerger(List.of(song));
        Optional<Version> best = fewEnough ? withBestVoices(song, List.of()) : Optional.empty();
        double bestWorth = best.map(it -> 1 - it.cost()).orElse(Double.NEGATIVE_INFINITY);
        for (int count = Math.min(song.channels().size(), channels.orElse(MAX_CHANNELS)); count >= 1; count--) {
            for (boolean arpeggios : List.of(true, false)) {
                MergedSong merged = merger.gather(count, arpeggios);
                double kept = merger.noteCount() == 0
                        ? 1
                        : (merged.kept() - (1 - ARPEGGIO_WORTH) * merged.inArpeggios()) / merger.noteCount();
                Optional<Version> version =
                        kept > bestWorth ? withBestVoices(merged.song(), merged.report()) : Optional.empty();
                if (version.isPresent() && kept - version.get().cost() > bestWorth) {
                    best = version;
                    bestWorth = kept - version.get().cost();
                }
                // Leaving the arpeggios out can only save memory.
                if (version.isPresent() || kept <= bestWorth || merged.inArpeggios() == 0 || isTooSlow(merged.song())) {
                    break;
                }
            }
            if (best.isPresent() && (channels.isPresent() || best.get().cost() == 0)) {
                break;
            }
        }
        return best.orElseThrow(() -> new IllegalArgumentException("even on one channel the song does not fit a "
                + machine.title() + " Spectrum's memory at a good rate; shorten it, or lower its tick rate"));
    }

    /** Returns an arrangement with the least change of voices that makes it play, if any does. */
    private Optional<Version> withBestVoices(Song arrangement, List<String> report) {
        if (isTooSlow(arrangement)) {
            return Optional.empty();
        }
        List<Version> versions = new ArrayList<>();
        Set<Song> tried = new HashSet<>();
        for (VoiceSwap swap : VoiceSwap.values()) {
            ImportLosses losses = new ImportLosses();
            Song swapped = swap.apply(arrangement, losses);
            if (tried.add(swapped) && (swap != VoiceSwap.NO_SAMPLES || versions.isEmpty())) {
                Optional<Version> version = compile(swapped, joined(report, losses), tried.size() - 1)
                        .map(this::withFewerWarnings)
                        .filter(it -> it.fitsMemory() && (it.isFast() || channels.isPresent()));
                if (version.filter(it -> it.isFast() && it.compiled().warnings().isEmpty())
                        .isPresent()) {
                    return version;
                }
                version.ifPresent(versions::add);
            }
        }
        return versions.stream()
                .min(Comparator.comparingDouble((Version it) ->
                                -Math.min(GOOD_RATE, it.compiled().sampleRate()))
                        .thenComparingDouble(Version::cost));
    }

    /** Tells whether even the plainest voices would leave an arrangement under the rate that is asked for. */
    private boolean isTooSlow(Song arrangement) {
        return channels.isEmpty()
                && compile(VoiceSwap.NO_SAMPLES.apply(arrangement, new ImportLosses()))
                        .filter(it -> it.sampleRate() >= GOOD_RATE)
                        .isEmpty();
    }

    /** Tries each remedy for a warning, the mildest first, and keeps those that end one. */
    private Version withFewerWarnings(Version version) {
        double rate = version.compiled().sampleRate();
        List<BiFunction<Song, ImportLosses, Song>> remedies = List.of(
                (it, losses) -> PitchLimit.apply(it, rate, losses),
                (it, losses) -> PulseWidening.apply(it, 0.05, losses),
                (it, losses) -> PulseWidening.apply(it, 0.125, losses),
                (it, losses) -> PulseWidening.apply(it, 0.25, losses),
                // The rate is a mean, and a busy passage has less.
                (it, losses) -> PitchLimit.apply(it, 0.7 * rate, losses),
                (it, losses) -> PitchLimit.apply(it, 0.5 * rate, losses));
        Version best = version;
        for (BiFunction<Song, ImportLosses, Song> remedy : remedies) {
            int warnings = best.compiled().warnings().size();
            if (warnings > 0) {
                ImportLosses losses = new ImportLosses();
                Song changed = remedy.apply(best.song(), losses);
                best = compile(changed, joined(best.report(), losses), best.swaps())
                        .filter(it -> it.compiled().warnings().size() < warnings
                                && it.fitsMemory()
                                && (it.isFast() || !version.isFast()))
                        .orElse(best);
            }
        }
        return best;
    }

    private Optional<Version> compile(Song version, List<String> report, int swaps) {
        return compile(version).map(result -> new Version(version, report, swaps, result));
    }

    private Optional<ZxSong> compile(Song version) {
        return compiled.computeIfAbsent(version, unused -> {
            try {
                return Optional.of(ZxSong.compile(version, machine));
            } catch (IllegalArgumentException refused) {
                return Optional.empty();
            }
        });
    }

    private static List<String> joined(List<String> report, ImportLosses losses) {
        return Stream.concat(report.stream(), losses.sentences().stream()).toList();
    }
}
