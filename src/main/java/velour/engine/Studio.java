package velour.engine;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import velour.random.RandomKind;
import velour.signal.BitBlock;
import velour.song.Song;
import velour.song.VoiceType;
import velour.synth.Voice;

/** The desktop's synthesizer: every channel has a voice of each type, and a random stream of its own. */
public final class Studio implements Synthesizer {
    private final int bitRate;
    private final TickClock clock;
    private final VoiceSet[] voiceSets = new VoiceSet[Song.MAX_CHANNELS];

    /** Starts in silence. */
    public Studio(int bitRate, long seed) {
        this.bitRate = bitRate;
        this.clock = new TickClock(bitRate);
        for (int channel = 0; channel < voiceSets.length; channel++) {
            voiceSets[channel] = new VoiceSet(RandomKind.scramble(seed, channel));
        }
    }

    @Override
    public int bitRate() {
        return bitRate;
    }

    @Override
    public int startTick(Ticks ticks) {
        for (int channel = 0; channel < voiceSets.length; channel++) {
            voiceSets[channel].sounding = null;
            if (channel < ticks.channels()) {
                voiceSets[channel].tune(ticks.tone(channel));
            }
        }
        return clock.advance(1, ticks.tickRate());
    }

    @Override
    public int render(int channel, BitBlock out, int from, int to) {
        Voice voice = voiceSets[channel].sounding;
        if (voice == null) {
            return from;
        }
        int end = from + (int) Math.min(to - from, voice.bitsLeft());
        voice.render(out, from, end);
        return end;
    }

    /** One channel's voices, each made on first use. */
    private final class VoiceSet {
        private final long seed;
        private final Map<VoiceType, Voice> voices = new EnumMap<>(VoiceType.class);
        private @Nullable Voice sounding;
        /** A note may start at level 0; its voice then starts when it is first heard. */
        private boolean restartDue;

        /** False while a note goes on that began before playing did. */
        private boolean sawStart;

        VoiceSet(long seed) {
            this.seed = seed;
        }

        void tune(Tone tone) {
            restartDue |= tone.triggered();
            sawStart |= tone.triggered();
            if (!tone.sounds()) {
                return;
            }
            VoiceType type = tone.patch().type();
            Voice voice = voices.get(type);
            if (voice == null) {
                // By name, so that adding a voice type leaves the others' noise as it is.
                voice = Voice.create(
                        type, bitRate, RandomKind.scramble(seed, type.name().hashCode()));
                voices.put(type, voice);
            }
            if (restartDue) {
                restartDue = false;
                voice.restart();
            }
            voice.tune(tone.patch(), tone.frequency(), tone.level(), tone.timbre());
            // A sound that ends by itself cannot be joined halfway, and must not start again.
            sounding = sawStart || voice.bitsLeft() == Long.MAX_VALUE ? voice : null;
        }
    }
}
