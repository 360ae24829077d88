package velour.synth;

import java.util.List;
import velour.signal.BitBlock;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** Pulse waves XORed together, which ring-modulates them. Level narrows each pulse. */
final class RingVoice implements Voice {
    private final PulseWave[] waves = new PulseWave[Oscillators.MAX];
    private int count;

    RingVoice(int bitRate) {
        for (int i = 0; i < waves.length; i++) {
            waves[i] = new PulseWave(bitRate);
        }
    }

    @Override
    public void restart() {
        for (PulseWave wave : waves) {
            wave.restart();
        }
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double detune) {
        List<Oscillator> oscillators = patch.get(VoiceParameters.OSCILLATORS).list();
        count = oscillators.size();
        for (int i = 0; i < count; i++) {
            Oscillator oscillator = oscillators.get(i);
            waves[i].setDuty(frequency * oscillator.ratio() * Notes.ratio(i * detune / 100), oscillator.duty() * level);
        }
    }

    @Override
    public void render(BitBlock out, int from, int to) {
        for (int i = 0; i < count; i++) {
            waves[i].render(out, from, to);
        }
    }
}
