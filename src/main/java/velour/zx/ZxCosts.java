package velour.zx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceType;
import velour.zx.player.EngineSpec;
import velour.zx.player.EventTimes;
import velour.zx.player.Feature;
import velour.zx.score.OscillatorPlan;
import velour.zx.score.ScoreWriter;
import velour.zx.score.SongWarning;
import velour.zx.score.WorkMeter.ChannelVoice;

/**
 * Where a compiled song's time and memory go, and what would gain most.
 *
 * @param channels each with its polls and pulses, and its data and own code
 * @param voices each with its pulses, and the code and pulse lists that it needs
 * @param advice the one change that would gain most, or nothing if the song has time and memory to spare
 * @hidden
 */
public record ZxCosts(List<Cost> channels, List<Cost> voices, String advice, List<SongWarning> warnings) {
    /**
     * What one channel or voice takes.
     *
     * @param tStates of the mean time between two polls of a channel
     */
    public record Cost(String name, int tStates, int bytes) {}

    /** In T-states a sample: a smaller gain is not worth a change. */
    private static final int LEAST_GAIN = 8;

    /** Works out the costs of a song. */
    public static ZxCosts of(ZxSong song) {
        double sample = song.tStatesPerSample() / song.score.work().idleShare();
        List<Cost> channels = channelNumbers(song).stream()
                .map(channel -> channel(song, channel, sample))
                .toList();
        return new ZxCosts(channels, voices(song, sample), advice(song, channels, sample), song.score.warnings());
    }

    /** Tells whether an instrument plays as it is written, beside a tune, a chord and a bass. */
    public static boolean suits(Instrument instrument) {
        Instrument band = Instrument.of("", Patch.of(VoiceType.PULSE));
        List<String> rows = new ArrayList<>(Collections.nCopies(8, ""));
        rows.set(0, "C-4 00 | E-4 01 | G-3 01 | C-2 01");
        Song song = Song.of(List.of(instrument, band), List.of(Pattern.of(rows.toArray(String[]::new))));
        return ScoreWriter.write(song, OscillatorPlan.of(song, -1), Machine.ZX48.ula)
                .warnings()
                .isEmpty();
    }

    private static List<Integer> channelNumbers(ZxSong song) {
        return song.score.work().shares().keySet().stream()
                .map(ChannelVoice::channel)
                .distinct()
                .toList();
    }

    private static int[] oscillators(ZxSong song, int channel) {
        List<OscillatorPlan.PlannedOscillator> all = song.score.plan().oscillators();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).channel() == channel)
                .toArray();
    }

    private static int polls(ZxSong song, int channel) {
        return IntStream.of(oscillators(song, channel))
                .map(i -> EventTimes.poll()
                        * (song.score.spec().oscillators().get(i).holds() ? 2 : 1))
                .sum();
    }

    private static Cost channel(ZxSong song, int channel, double sample) {
        double share = song.score.work().shares().entrySet().stream()
                .filter(entry -> entry.getKey().channel() == channel)
                .mapToDouble(Map.Entry::getValue)
                .sum();
        double[] lanes = song.program.laneBytes(0);
        double bytes = IntStream.of(oscillators(song, channel))
                .mapToDouble(i -> lanes[i] + song.program.oscillatorBytes(i))
                .sum();
        return new Cost(
                name(song, channel), polls(song, channel) + (int) Math.round(share * sample), (int) Math.round(bytes));
    }

    private static String name(ZxSong song, int channel) {
        String name = song.song.channels().get(channel).name();
        return "channel " + (channel + 1) + (name.isBlank() ? "" : " " + TextFormat.quote(name));
    }

    private static List<Cost> voices(ZxSong song, double sample) {
        Map<VoiceType, Double> shares = new TreeMap<>();
        song.score.work().shares().forEach((played, share) -> shares.merge(played.voice(), share, Double::sum));
        EngineSpec spec = song.score.spec();
        List<Cost> voices = new ArrayList<>();
        shares.forEach((voice, share) -> {
            Set<Feature> without = EnumSet.noneOf(Feature.class);
            without.addAll(spec.features());
            without.removeAll(features(voice));
            int code = song.program.codeBytes(spec)
                    - song.program.codeBytes(new EngineSpec(spec.oscillators(), without, 0));
            boolean ownsLists =
                    voice == VoiceType.SAMPLE || (voice == VoiceType.LFSR && !shares.containsKey(VoiceType.SAMPLE));
            voices.add(new Cost(
                    TextFormat.of(voice),
                    (int) Math.round(share * sample),
                    code + (ownsLists ? song.program.listBytes(0) : 0)));
        });
        return List.copyOf(voices);
    }

    /** Returns the features that may be there for a voice's sake. */
    private static Set<Feature> features(VoiceType voice) {
        return switch (voice) {
            case PULSE, RING, PERLIN -> Set.of(Feature.EXACT_EDGES);
            case COVN -> Set.of(Feature.WINDOWS);
            case CARN -> Set.of(Feature.EVEN_GAPS);
            case CTRN, GRAINY, NOISE -> Set.of(Feature.WHITE_GAPS);
            case LFSR -> Set.of(Feature.WHITE_GAPS, Feature.LISTS);
            case SAMPLE -> Set.of(Feature.LISTS);
        };
    }

    private static String advice(ZxSong song, List<Cost> channels, double sample) {
        if (song.bytesFree() < 0) {
            Cost largest =
                    channels.stream().max(Comparator.comparingInt(Cost::bytes)).orElseThrow();
            return song.program.listBytes(0) > largest.bytes()
                    ? "shorten the samples, or play them at fewer pitches and volumes: they take "
                            + song.program.listBytes(0) + " bytes"
                    : "give " + largest.name() + " fewer different notes, volumes and slides: it takes "
                            + largest.bytes() + " bytes";
        }
        TreeMap<Long, String> changes = new TreeMap<>();
        song.score
                .work()
                .shares()
                .forEach((played, share) -> changes.putIfAbsent(
                        // Half the pulses leave that much more of the time for passes of the loop.
                        Math.round(sample
                                - song.tStatesPerSample() / (song.score.work().idleShare() + share / 2)),
                        (played.voice().isVelvet()
                                        ? "halve the density of the " + TextFormat.of(played.voice())
                                                + " notes, an octave down with a greater width, on "
                                        : "play the " + TextFormat.of(played.voice()) + " notes an octave lower on ")
                                + name(song, played.channel())));
        for (int first : channelNumbers(song)) {
            for (int second : channelNumbers(song)) {
                if (first < second && !song.score.work().soundTogether(first, second)) {
                    changes.putIfAbsent(
                            Math.round(EventTimes.poll() / song.score.work().idleShare()),
                            "move the notes of " + name(song, second) + " to " + name(song, first)
                                    + ", which never sounds with it");
                }
            }
        }
        Map.Entry<Long, String> best = changes.lastEntry();
        return best == null || best.getKey() < LEAST_GAIN
                ? ""
                : best.getValue() + ": it saves " + best.getKey() + " T-states a sample";
    }
}
