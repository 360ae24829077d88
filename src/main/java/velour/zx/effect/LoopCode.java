package velour.zx.effect;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import velour.zx.z80.Code;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/**
 * Writes a {@link VoiceLoop}, which plays one frame. The first voice has its phase in HL and its step in DE, and the
 * second in HL' and BC'. DE' holds the last two random bytes. B counts turns, and C counts rounds of 256 turns.
 *
 * @param scope of the loop's labels
 * @param border the operand that gives the border's colour
 */
record LoopCode(Code code, VoiceLoop loop, String scope, String border, PlayerParts parts) {
    /** In T-states: a pin lasts one more of these than its level. */
    static final int PIN_STEP = 13;

    /** The level of the silent pin in a turn that has none. That turn then lasts about as long as one with a 10 µs pin. */
    static final int IDLE_WAIT = 5;

    /** Leaves a random byte in A and E: the one before last, rotated left, less the last. */
    private static final String DRAW = "ld a,d : ld d,e : rlca : sub e : ld e,a";

    /** The ways to count a turn, and the T-states that each takes. */
    private static final List<String> COUNTS = List.of("djnz @turn", "dec b : jp nz,@turn", "dec b : jr nz,@turn");

    private static final List<Integer> COUNT_TIMES = List.of(13, 14, 16);

    /** Writes the loop, from its label {@code start} to a jump to some label. */
    void write(String exit) {
        code.comment(loop.voices().stream()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(loop.ored() ? " OR " : " XOR ", "A frame of ", "")));
        writeStart();
        if (loop.first().isPins()) {
            writePins();
        } else {
            writeVoices();
        }
        writeCount();
        add("@round: : dec c : jr nz,@turn : @done:");
        code.addIf(borrowsRandom() && parts.hasRandomVoices(), scope, "exx : pop de : exx");
        add("jr " + exit);
        for (int voice = 0; loop.isPitched() && voice < loop.voices().size(); voice++) {
            writeHold(voice);
        }
        code.addIf(loop.first().hasGaps(), scope, "@hold0: : ld b," + IDLE_WAIT + " : xor a : jr @joined0");
    }

    private void add(String source) {
        code.add(scope, source);
    }

    /** Two voices that draw no random bytes run faster with the second's level in D' and the first's output in E'. */
    private boolean borrowsRandom() {
        return loop.hasTwoVoices() && loop.randomVoices() == 0;
    }

    private void writeStart() {
        add("@start:");
        catchUp(0);
        if (loop.hasTwoVoices()) {
            add("exx : ld bc,(@@fx_step1)");
            code.addIf(borrowsRandom() && parts.hasRandomVoices(), scope, "push de");
            add(borrowsRandom() ? "ld a,(@@fx_level1) : ld d,a" : "ld a,(@@fx_level1) : ld (@level1),a");
            catchUp(1);
            add("exx");
        }
        add("@turn:");
    }

    private void catchUp(int voice) {
        for (int i = 0; i < parts.stepsAtFrame(loop.voices().get(voice)); i++) {
            add(step(voice));
        }
    }

    private static String step(int voice) {
        return voice == 0 ? "add hl,de" : "add hl,bc";
    }

    private void writeVoices() {
        code.addIf(loop.first() == VoiceKind.LOW_TONE, scope, "ld a,8 : dec a : ?jr nz,$-1 ; waits");
        writeVoice(0, "cp 0 =@level0");
        if (loop.hasTwoVoices()) {
            add(borrowsRandom() ? "exx : ld e,a" : "ld (@first),a : exx");
            writeVoice(1, borrowsRandom() ? "cp d" : "cp 0 =@level1");
            add((loop.ored() ? "or " : "xor ") + (borrowsRandom() ? "e" : "0 =@first") + " : exx");
        }
        add("and @@speaker : or " + border + " : out (254),a");
    }

    /** Writes a voice, which leaves 255 in A if it is high, and else 0. */
    private void writeVoice(int voice, String compare) {
        VoiceKind kind = loop.voices().get(voice);
        add(step(voice));
        if (kind.isShiftRegister()) {
            writeShift(voice, kind);
        } else if (kind.isRandom()) {
            writeDraw(voice);
        }
        if (kind.isTone()) {
            add("ld a,h");
        } else if (kind != VoiceKind.NOISE) {
            add("rla : sbc a,a : or h ; a top bit of 1 silences this cycle");
        }
        add(compare + " : sbc a,a");
    }

    private void writeDraw(int voice) {
        String swap = voice == 0 ? "exx" : "";
        add(swap);
        add(numbered(voice, loop.isPitched() ? "jp nc,@hold#" : "jr nc,@hold#"));
        add(numbered(voice, "@wrap#: : " + DRAW));
        code.addIf(sharesRandom(), scope, numbered(voice, "ld (@drawn#),a : nop"));
        code.addIf(!loop.isPitched(), scope, numbered(voice, "@hold#:"));
        add(numbered(voice, "@joined#: : " + (sharesRandom() ? "ld a,255 =@drawn#" : "ld a,e")));
        add(swap);
    }

    /** With two random voices, E' may be the other's byte, so each keeps a copy. A NOP rounds that up for the ULA. */
    private boolean sharesRandom() {
        return loop.randomVoices() == 2;
    }

    /** The register lies in the top bits of a byte, and has Galois's form. It gives the same bits as the desktop's. */
    private void writeShift(int voice, VoiceKind kind) {
        int taps = switch (kind) {
            case TIA4 -> 0b0011_0000;
            case TIA5 -> 0b0010_1000;
            default -> 0b0000_0110;
        };
        add(numbered(voice, """
                ld a,128 =@register# : jr nc,@hold#
                @wrap#: : add a,a : jr c,@feed# : jr @joined# : @feed#: : xor TAPS
                @joined#: : ld (@register#),a : cpl""").replace("TAPS", Integer.toString(taps)));
    }

    private void writePins() {
        if (loop.first() == VoiceKind.WHITE_PINS) {
            add("exx : " + DRAW + " : exx");
            add("ld l,h : ld h,a : add hl,de : sbc a,a : and @@speaker ; a random word carries by the step's chance");
            add("exx");
        } else {
            add("add hl,de : ld a,h : rla : exx : jr c,@hold0 ; a pin is due when the phase is not negative");
            add("@wrap0: : " + DRAW);
            add(
                    loop.first() == VoiceKind.EVEN_PINS
                            ? "or 128 ; less a gap of 1 to 128"
                            : "and 63 : ld c,a : ld a,d : and 63 : sub c : sub 64 ; less the gap between two offsets");
            add("exx : add a,h : ld h,a : exx : ld a,@@speaker");
        }
        add("ld b,0 =@level0 : @joined0: : or " + border + " : out (254),a : ?djnz $ : and 7 : out (254),a : exx");
    }

    /**
     * Writes the count of turns. Only one noise alone runs as fast as it can. Other loops fill whole cycles of the ULA,
     * which then does not delay them, so they stay in tune.
     */
    private void writeCount() {
        add("@count:");
        int body = time("turn", "count");
        boolean fillsCycles = loop.isPitched() || loop.hasTwoVoices();
        for (int count = COUNT_TIMES.get(0); ; count++) {
            for (int i = 0; i < COUNTS.size(); i++) {
                int wait = count - COUNT_TIMES.get(i);
                if (Code.canWait(wait) && (!fillsCycles || (body + count) % Ula.FETCH == 0)) {
                    add("pad @even : " + COUNTS.get(i));
                    code.fill(Code.name(scope, "even"), List.of(), wait);
                    return;
                }
            }
        }
    }

    /** Writes the way that a voice takes when its phase does not wrap, which lasts as long as the other way. */
    private void writeHold(int voice) {
        VoiceKind kind = loop.voices().get(voice);
        if (kind.isTone()) {
            return;
        }
        add(numbered(voice, "@hold#: : pad @wait# : " + (kind.isShiftRegister() ? "jp" : "jr") + " @joined#"));
        int wait = time("turn", "wrap" + voice, "joined" + voice) - time("turn", "hold" + voice, "joined" + voice);
        code.fill(Code.name(scope, "wait" + voice), List.of(), wait);
    }

    private int time(String... route) {
        return new PathTimer(code)
                .through(List.of(route).stream()
                        .map(label -> Code.name(scope, label))
                        .toArray(String[]::new));
    }

    private static String numbered(int voice, String source) {
        return source.replace("#", Integer.toString(voice));
    }
}
