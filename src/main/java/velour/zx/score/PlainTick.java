package velour.zx.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import velour.engine.PlayStateHash;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Song;
import velour.song.VoiceType;
import velour.synth.Voice;
import velour.zx.player.BlockPlayer;

/**
 * A tick of a plain sound effect, which the {@link BlockPlayer} can play.
 *
 * @param tStates its length
 * @param hz the pitch, or the clock of noise; 0 in silence
 * @param duty in 256ths, or {@link BlockPlayer#NOISE}
 */
record PlainTick(double tStates, double hz, int duty) {
    private static final double MOST_SECONDS = 30;

    /** In T-states: a thinner pulse would be 3 dB too loud as one turn of the player's loop. */
    private static final double THINNEST = 48;

    /** In Hz. White noise sounds the same with any clock from the player's fastest up to this. */
    private static final double FASTEST_NOISE = 50_000;

    boolean isNoise() {
        return duty == BlockPlayer.NOISE;
    }

    /** Returns a song's ticks, if it is short, has no loop, and plays one wide pulse or full noise at a time. */
    static Optional<List<PlainTick>> of(Song song, int clock) {
        List<PlainTick> ticks = new ArrayList<>();
        double seconds = 0;
        for (Sequencer sequencer = new Sequencer(song, 1); sequencer.next(); ) {
            seconds += 1 / sequencer.tickRate();
            Optional<PlainTick> tick = of(sequencer, clock);
            if (tick.isEmpty() || seconds > MOST_SECONDS || PlayStateHash.passes(sequencer) > 0) {
                return Optional.empty();
            }
            ticks.add(tick.get());
        }
        return Optional.of(ticks);
    }

    private static Optional<PlainTick> of(Sequencer ticks, int clock) {
        List<Tone> tones = IntStream.range(0, ticks.channels())
                .mapToObj(ticks::tone)
                .filter(Tone::sounds)
                .toList();
        double length = clock / ticks.tickRate();
        if (tones.size() != 1) {
            return tones.isEmpty() ? Optional.of(new PlainTick(length, 0, 0)) : Optional.empty();
        }
        Tone tone = tones.get(0);
        PulseTrain train = new PulseTrain();
        train.take(tone, false);
        double noiseClock = tone.frequency() * Voice.NOISE_CLOCK;
        if (tone.patch().type() == VoiceType.LFSR
                && train.kind == PulseTrain.Spacing.CLOCKED
                && train.shortfalls.isEmpty()) {
            boolean plain = tone.level() == 1 && noiseClock <= FASTEST_NOISE;
            return plain ? Optional.of(new PlainTick(length, noiseClock, BlockPlayer.NOISE)) : Optional.empty();
        }
        double duty = train.width * train.rate;
        double thinner = Math.min(duty, 1 - duty);
        boolean plain = tone.patch().type() == VoiceType.PULSE
                && thinner * clock / train.rate >= THINNEST
                && thinner * 256 > 1.5;
        return plain ? Optional.of(new PlainTick(length, train.rate, (int) Math.round(256 * duty))) : Optional.empty();
    }
}
