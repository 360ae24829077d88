package velour.synth;

import velour.signal.BitBlock;
import velour.song.Patch;
import velour.song.VoiceParameters;

/** A pulse wave, with a duty or as a pin pulse of fixed length. Level narrows the pulse. */
final class PulseVoice implements Voice {
    private final int bitRate;
    private final PulseWave wave;

    PulseVoice(int bitRate) {
        this.bitRate = bitRate;
        this.wave = new PulseWave(bitRate);
    }

    @Override
    public void restart() {
        wave.restart();
    }

    @Override
    public void tune(Patch patch, double frequency, double level, double duty) {
        double micros = patch.get(VoiceParameters.PIN_WIDTH);
        if (micros > 0) {
            wave.setPin(frequency, micros * bitRate / 1e6, level);
        } else {
            wave.setDuty(frequency, duty * level);
        }
    }

    @Override
    public void render(BitBlock out, int from, int to) {
        wave.render(out, from, to);
    }
}
