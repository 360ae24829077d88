package velour.zx.score;

import java.util.Map;
import java.util.TreeMap;
import velour.engine.Ticks;
import velour.song.VoiceType;
import velour.zx.player.EventTimes;

/** Adds up where the processor's time goes in a song. */
public final class WorkMeter {
    /** The least share of the time that is counted for passes of the loop, however much else there is to do. */
    private static final double LEAST_LEFT = 0.05;

    /** A channel, from 0, and a voice that it plays. */
    public record ChannelVoice(int channel, VoiceType voice) implements Comparable<ChannelVoice> {
        @Override
        public int compareTo(ChannelVoice other) {
            return channel != other.channel ? Integer.compare(channel, other.channel) : voice.compareTo(other.voice);
        }
    }

    private final EventTimes times;
    private final Map<ChannelVoice, Double> busySeconds = new TreeMap<>();
    private final boolean[] together = new boolean[1 << 10];
    private double seconds;

    /** The seconds spent on passes of the loop in which nothing is due. */
    private double idleSeconds;

    WorkMeter(EventTimes times) {
        this.times = times;
    }

    void see(Ticks ticks, TickTuner tuner, double length) {
        // The passes that the sequencer waits for are passes like any other.
        double left = 1 - tuner.sequencerShare(length) * (1 - times.loop() / times.command());
        double pass = times.loop();
        for (OscillatorTuner tuned : tuner.oscillators) {
            left -= tuned.load.share + tuner.hopShare(tuned);
            pass += tuned.load.perPass;
        }
        left = Math.max(LEAST_LEFT, left);
        for (OscillatorTuner tuned : tuner.oscillators) {
            if (tuned.train.kind != PulseTrain.Spacing.SILENT) {
                int channel = tuned.plan.channel();
                double share = Math.min(1, tuned.load.share) + left * tuned.load.perPass / pass;
                busySeconds.merge(
                        new ChannelVoice(channel, ticks.tone(channel).patch().type()), share * length, Double::sum);
                for (OscillatorTuner other : tuner.oscillators) {
                    together[channel << 5 | other.plan.channel()] |= other.train.kind != PulseTrain.Spacing.SILENT;
                }
            }
        }
        seconds += length;
        idleSeconds += length * left * times.loop() / pass;
    }

    double seconds() {
        return seconds;
    }

    /** Returns the share of the time that is left for passes of the loop. */
    public double idleShare() {
        return idleSeconds / seconds;
    }

    /** Returns the share of the time that each voice of each channel takes. */
    public Map<ChannelVoice, Double> shares() {
        Map<ChannelVoice, Double> shares = new TreeMap<>(busySeconds);
        shares.replaceAll((voice, busy) -> busy / seconds);
        return shares;
    }

    /** Tells whether two channels ever sound at once. */
    public boolean soundTogether(int channel, int other) {
        return together[channel << 5 | other];
    }
}
