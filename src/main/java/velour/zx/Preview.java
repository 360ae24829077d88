package velour.zx;

import java.util.Arrays;
import velour.engine.Synthesizer;
import velour.engine.Ticks;
import velour.signal.BitBlock;
import velour.song.Mix;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceType;

/** Gives the bits that the engine writes to the speaker, one for each write. It allocates nothing as it runs. */
final class Preview implements Synthesizer {
    private final Pace pace;
    private final Updates updates;
    private final Lane[] lanes = new Lane[Song.MAX_CHANNELS];

    /**
     * The mix so far of the samples in which channels take their settings. A renderer replaces from the start of a
     * range, so a replacing channel that comes in part-way gives back these bits until it does.
     */
    private final boolean[] opening;

    private int leftoverParts;

    /** The samples of this update, up to the end of the tick. */
    private int samples;

    Preview(Pace pace) {
        this.pace = pace;
        this.updates = new Updates(pace);
        this.opening = new boolean[pace.jobs() * pace.burst()];
        Arrays.setAll(lanes, Lane::new);
    }

    @Override
    public int bitRate() {
        return pace.rate();
    }

    @Override
    public boolean held() {
        return true;
    }

    @Override
    public int startTick(Ticks ticks) {
        if (updates.take(ticks)) {
            samples = 0;
            Arrays.fill(opening, false);
            for (int channel = 0; channel < lanes.length; channel++) {
                lanes[channel].expect(updates.setting(channel));
                if (channel < ticks.channels()) {
                    lanes[channel].patch = ticks.tone(channel).patch();
                    lanes[channel].mix = ticks.mix(channel);
                }
            }
        }
        for (Lane lane : lanes) {
            lane.position = samples;
        }
        int parts = leftoverParts + updates.tickParts();
        leftoverParts = parts % Pace.PARTS;
        int length = parts / Pace.PARTS * pace.burst();
        samples += length;
        return length;
    }

    @Override
    public int render(int channel, BitBlock out, int from, int to) {
        return lanes[channel].render(out, from, to);
    }

    private final class Lane {
        private final ChannelModel model;
        private final int delay;
        private Patch patch = Patch.of(VoiceType.PULSE);
        private Mix mix = Mix.XOR;
        private long next;
        private boolean waiting;
        private int position;

        Lane(int channel) {
            model = new ChannelModel(pace.seed(), channel);
            delay = pace.delay(channel);
        }

        void expect(long setting) {
            takeSetting(); // if it was muted
            next = setting;
            waiting = true;
        }

        private void takeSetting() {
            if (waiting) {
                waiting = false;
                model.set(next, patch);
            }
        }

        int render(BitBlock out, int from, int to) {
            int end = from;
            for (int at = from; at < to; at++, position++) {
                if (position >= delay) {
                    takeSetting();
                }
                if (!model.sounds()) {
                    continue;
                }
                for (; mix == Mix.REPLACE && end < at; end++) {
                    put(out, end, opening[position - (at - end)]);
                }
                boolean bit = model.next();
                put(out, at, bit);
                end = at + 1;
                if (position < opening.length) {
                    boolean before = opening[position];
                    opening[position] = mix == Mix.XOR ? before != bit : bit || (before && mix == Mix.OR);
                }
            }
            return end;
        }

        private void put(BitBlock out, int at, boolean bit) {
            if (bit) {
                out.set(at);
            }
        }
    }
}
