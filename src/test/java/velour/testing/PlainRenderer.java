package velour.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.TickClock;
import velour.engine.Tone;
import velour.random.RandomKind;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.VoiceType;

/** Renders a song one bit at a time, with no packing and no jumps. The real renderer has to give the same bits. */
public record PlainRenderer(Song song, int loops) implements BitStream {
    /** The voices that it has. */
    public static final List<VoiceType> VOICES = List.of(
            VoiceType.PULSE,
            VoiceType.LFSR,
            VoiceType.COVN,
            VoiceType.CARN,
            VoiceType.CTRN,
            VoiceType.GRAINY,
            VoiceType.RING,
            VoiceType.SAMPLE);

    @Override
    public int bitRate() {
        return song.timing().bitRate();
    }

    @Override
    public long length() {
        return SongStream.of(song, loops).length();
    }

    @Override
    public OptionalLong loopStart() {
        return SongStream.of(song, loops).loopStart();
    }

    @Override
    public BitSource open() {
        return new PlainSource();
    }

    private final class PlainSource implements BitSource {
        private final Sequencer sequencer = new Sequencer(song, loops);
        private final TickClock clock = new TickClock(song.timing().bitRate());
        private final Map<String, PlainVoice> voices = new HashMap<>();
        private final PlainVoice[] sounding = new PlainVoice[song.channels().size()];
        private final boolean[] starting = new boolean[sounding.length];
        private int bitsLeftInTick;

        @Override
        public int bitRate() {
            return song.timing().bitRate();
        }

        @Override
        public int read(BitBlock block, int count) {
            block.clear(0, count);
            for (int i = 0; i < count; i++) {
                if (bitsLeftInTick == 0 && !startTick()) {
                    return i;
                }
                bitsLeftInTick--;
                if (nextBit()) {
                    block.set(i);
                }
            }
            return count;
        }

        private boolean nextBit() {
            boolean mix = false;
            for (int channel = 0; channel < sounding.length; channel++) {
                if (sounding[channel] != null && !sounding[channel].ended()) {
                    boolean bit = sounding[channel].nextBit();
                    mix = switch (sequencer.mix(channel)) {
                        case XOR -> mix ^ bit;
                        case OR -> mix || bit;
                        case REPLACE -> bit;
                    };
                }
            }
            return mix;
        }

        private boolean startTick() {
            if (!sequencer.next()) {
                return false;
            }
            bitsLeftInTick = clock.advance(1, sequencer.tickRate());
            for (int channel = 0; channel < sounding.length; channel++) {
                Tone tone = sequencer.tone(channel);
                starting[channel] |= tone.triggered();
                sounding[channel] = null;
                if (tone.sounds()) {
                    sounding[channel] = voice(channel, tone.patch().type());
                    sounding[channel].tune(tone, starting[channel]);
                    starting[channel] = false;
                }
            }
            return true;
        }

        private PlainVoice voice(int channel, VoiceType type) {
            long seed = RandomKind.scramble(
                    RandomKind.scramble(song.seed(), channel), type.name().hashCode());
            return voices.computeIfAbsent(channel + type.name(), unused -> PlainVoice.of(type, bitRate(), seed));
        }
    }
}
