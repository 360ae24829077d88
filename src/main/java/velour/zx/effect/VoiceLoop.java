package velour.zx.effect;

import java.util.List;

/**
 * One of the effects player's loops. Each turn of it works out its voices and writes the speaker.
 *
 * @param voices one or two, in the order of their kinds
 * @param ored whether two are ORed, not XORed
 */
record VoiceLoop(List<VoiceKind> voices, boolean ored) {
    static VoiceLoop of(VoiceKind voice) {
        return new VoiceLoop(List.of(voice), false);
    }

    VoiceKind first() {
        return voices.get(0);
    }

    boolean hasTwoVoices() {
        return voices.size() == 2;
    }

    /** Tells whether a voice has a pitch to keep, so that every turn must take the same time. */
    boolean isPitched() {
        return randomVoices() < voices.size();
    }

    long randomVoices() {
        return voices.stream().filter(VoiceKind::isRandom).count();
    }
}
