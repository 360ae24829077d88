package velour.zx.player;

import velour.zx.z80.Code;

/**
 * The code that moves the speaker when an oscillator changes its level. A' holds what was last written to the port.
 * Under XOR every change flips the speaker. With an {@code or} channel, the byte {@code levels} has a bit for each group
 * of oscillators, C' is the bit of the one that changes, and the mix is worked out afresh.
 */
record SpeakerCode(Code code, EngineSpec spec) {
    /** The speaker's bit of the port. */
    static final int SPEAKER = 16;

    boolean mixes() {
        return spec.groups() > 1;
    }

    /** Writes what tells the code below which oscillator it serves. */
    void writeSelect(int oscillator) {
        if (mixes()) {
            String scope = RecordLayout.scope(oscillator);
            code.constant(
                    Code.name(scope, "group"),
                    1 << spec.oscillators().get(oscillator).group());
            code.add(scope, "exx : ld c,@group : exx");
        }
    }

    /** Writes one edge. It may change AF. */
    void writeEdge() {
        if (mixes()) {
            code.add("", "exx : ld a,(@levels) : xor c : ld (@levels),a");
            writeMix();
            code.add("", "ex af,af' : and 255-@speaker : or c : out (254),a : ex af,af' : exx");
        } else {
            code.add("", "ex af,af' : xor @speaker : out (254),a : ex af,af'");
        }
    }

    /** Writes both edges of a pin of B steps. It leaves 0 in B, and may change AF. */
    void writePin() {
        if (mixes()) {
            code.add("", "exx : ld a,(@levels) : xor c");
            writeMix();
            code.add("", "ex af,af' : ld b,a : and 255-@speaker : or c : out (254),a : ld a,b : exx");
        } else {
            code.add("", "ex af,af' : xor @speaker : out (254),a : xor @speaker");
        }
        code.add("", "?djnz $ : out (254),a : ex af,af'");
    }

    /** Turns the groups' levels in A into the speaker's bit in C. */
    private void writeMix() {
        code.add("", "rra : ld b,a : sbc a,a ; the first group");
        int mixed = 0;
        for (EngineSpec.OscillatorSpec oscillator : spec.oscillators()) {
            if (oscillator.group() > mixed) {
                mixed = oscillator.group();
                code.add("", "ld c,a : rr b : sbc a,a");
                code.add("", oscillator.ored() ? "or c" : "xor c");
            }
        }
        code.add("", "and @speaker : ld c,a");
    }
}
