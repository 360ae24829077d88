package velour.engine;

import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;

/** A channel's pitch, in semitones, and the effects that move it. */
final class PitchEffects {
    private static final double SLIDE_UNIT = 1.0 / 32;
    private static final int IN_TUNE = 0x80;

    private final Lfo vibrato = new Lfo();
    private double note;
    private double target;
    /** Semitones a tick; at most one of the two is in use. */
    private double slide;

    private double glide;
    private double fine;
    private int arpeggio;
    private int arpeggioStep;

    static double clamp(double pitch) {
        return Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, pitch));
    }

    /** Takes an effect if it is one of pitch. */
    void obey(EffectType type, Effect effect) {
        switch (type) {
            case ARPEGGIO -> {
                arpeggioStep = arpeggio == 0 ? 0 : arpeggioStep;
                arpeggio = effect.value();
            }
            case SLIDE_UP, SLIDE_DOWN -> {
                slide = effect.value() * (type == EffectType.SLIDE_UP ? SLIDE_UNIT : -SLIDE_UNIT);
                glide = slide == 0 ? glide : 0;
            }
            case GLIDE -> {
                glide = effect.value() * SLIDE_UNIT;
                slide = glide == 0 ? slide : 0;
            }
            case VIBRATO -> vibrato.set(effect);
            case FINE_PITCH -> fine = (double) (effect.value() - IN_TUNE) / IN_TUNE;
            default -> {}
        }
    }

    boolean glides() {
        return glide > 0;
    }

    void glideTo(int newNote) {
        target = newNote;
    }

    void jumpTo(int newNote) {
        note = newNote;
        target = newNote;
    }

    void restart() {
        arpeggioStep = 0;
        vibrato.restart();
    }

    /** Returns this tick's pitch and moves on. */
    double play() {
        int interval = arpeggioStep == 0 ? 0 : arpeggioStep == 1 ? arpeggio >> 4 : arpeggio & 15;
        double pitch = note + interval + fine + vibrato.swing();
        arpeggioStep = (arpeggioStep + 1) % 3;
        vibrato.advance();
        note = clamp(note + slide + Math.max(-glide, Math.min(glide, target - note)));
        return pitch;
    }

    void describe(PlayStateHash state, boolean sounding) {
        state.add(slide).add(glide).add(fine).add(arpeggio);
        vibrato.describe(state, sounding);
        if (sounding) {
            state.add(note).add(target).add(arpeggio == 0 ? 0 : arpeggioStep);
        }
    }
}
