package velour.zx.score;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import velour.engine.Sequencer;
import velour.engine.Timeline;
import velour.engine.Tone;
import velour.song.Mix;
import velour.song.Song;
import velour.song.VoiceType;
import velour.zx.player.EngineSpec;
import velour.zx.player.Feature;

/** Which of a song's channels each oscillator of the engine plays. There is at least one oscillator. */
public record OscillatorPlan(List<PlannedOscillator> oscillators) {
    /** The most channels that sound. */
    public static final int MAX_CHANNELS = 8;

    /** So that all the passes that are tried fit in a timeline. */
    private static final int MOST_HOURS = 4;

    /**
     * One oscillator.
     *
     * @param channel from 0; {@link Song#MAX_CHANNELS} for one that plays nothing
     * @param second whether it is the second of a ring's two
     * @param noisy whether its channel plays white noise, and so may need a generator of held noise
     */
    public record PlannedOscillator(int channel, boolean second, Mix mix, boolean noisy) {
        private static final PlannedOscillator IDLE = new PlannedOscillator(Song.MAX_CHANNELS, false, Mix.XOR, false);
    }

    /** Gives oscillators to the channels of a mask that ever sound; refuses a song that the engine cannot play. */
    public static OscillatorPlan of(Song song, int channelMask) {
        List<Set<VoiceType>> voices = voicesHeard(song, channelMask);
        List<Integer> sounding = IntStream.range(0, voices.size())
                .filter(channel -> !voices.get(channel).isEmpty())
                .boxed()
                .toList();
        if (sounding.size() > MAX_CHANNELS) {
            String extra = sounding.stream()
                    .skip(MAX_CHANNELS)
                    .map(channel -> Integer.toString(channel + 1))
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException("the song plays on " + sounding.size()
                    + " channels, and the Spectrum engine has " + MAX_CHANNELS + "; move the notes of channel " + extra
                    + " to others, export only some channels, or use the stream player");
        }
        List<PlannedOscillator> oscillators = new ArrayList<>();
        for (int channel : sounding) {
            Mix mix = oscillators.isEmpty()
                    ? Mix.XOR
                    : song.channels().get(channel).mix();
            Set<VoiceType> types = voices.get(channel);
            oscillators.add(
                    new PlannedOscillator(channel, false, mix, types.stream().anyMatch(PulseTrain::mayBeWhite)));
            if (types.contains(VoiceType.RING)) {
                oscillators.add(new PlannedOscillator(channel, true, mix, false));
            }
        }
        return new OscillatorPlan(oscillators.isEmpty() ? List.of(PlannedOscillator.IDLE) : List.copyOf(oscillators));
    }

    /** Returns a plan for any one note on channel 0, with idle oscillators to make the loop as long as this one's. */
    public OscillatorPlan forOneNote() {
        List<PlannedOscillator> plan = new ArrayList<>(List.of(
                new PlannedOscillator(0, false, Mix.XOR, true), new PlannedOscillator(0, true, Mix.XOR, false)));
        while (plan.size() < oscillators.size()) {
            plan.add(PlannedOscillator.IDLE);
        }
        return new OscillatorPlan(List.copyOf(plan));
    }

    /** Returns the mask of the channels that have an oscillator. */
    public int channelMask() {
        return oscillators.stream().mapToInt(each -> 1 << each.channel()).reduce(0, (a, b) -> a | b);
    }

    /** Returns the engine for this plan, with held noise for the oscillators of a mask. */
    public EngineSpec spec(Set<Feature> features, int heldMask, long seed) {
        List<EngineSpec.OscillatorSpec> specs = new ArrayList<>();
        int group = 0;
        boolean lastOred = false;
        for (PlannedOscillator oscillator : oscillators) {
            boolean ored = oscillator.mix() == Mix.OR;
            group += !oscillator.second() && (ored || lastOred) ? 1 : 0;
            lastOred = ored;
            specs.add(new EngineSpec.OscillatorSpec(group, ored, (heldMask >> specs.size() & 1) != 0));
        }
        return new EngineSpec(specs, features, seed);
    }

    /** Returns the engine with all that any song of this plan could need. */
    public EngineSpec fullSpec(long seed) {
        Set<Feature> features = EnumSet.allOf(Feature.class);
        if (oscillators.stream().noneMatch(each -> each.mix() == Mix.REPLACE)) {
            features.remove(Feature.MUTING);
        }
        int noisy = IntStream.range(0, oscillators.size())
                .map(i -> oscillators.get(i).noisy() ? 1 << i : 0)
                .sum();
        return spec(features, noisy, seed);
    }

    private static List<Set<VoiceType>> voicesHeard(Song song, int channelMask) {
        if (Timeline.of(song, 0).bits() > MOST_HOURS * 3600L * song.timing().bitRate()) {
            throw new IllegalArgumentException("the song lasts over " + MOST_HOURS
                    + " hours, which is the limit of the Spectrum engine; shorten it");
        }
        List<Set<VoiceType>> voices = song.channels().stream()
                .<Set<VoiceType>>map(channel -> EnumSet.noneOf(VoiceType.class))
                .toList();
        Sequencer ticks = new Sequencer(song, Sequencer.FOREVER);
        LoopFinder loop = new LoopFinder(channelMask);
        for (int tick = 0; ticks.next() && !loop.endsAt(ticks, tick, () -> 0); tick++) {
            for (int channel = 0; channel < ticks.channels(); channel++) {
                Tone tone = ticks.tone(channel);
                if (tone.sounds() && (channelMask >> channel & 1) != 0) {
                    voices.get(channel).add(tone.patch().type());
                }
            }
        }
        return voices;
    }
}
