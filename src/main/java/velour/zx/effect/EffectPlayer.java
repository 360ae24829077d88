package velour.zx.effect;

import java.util.Map;
import java.util.Objects;
import velour.zx.player.CallOptions;
import velour.zx.player.EntryCode;
import velour.zx.player.PlayerCode;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;

/** The effects player with its effects, each known by its number in the bank. */
public final class EffectPlayer implements PlayerCode {
    /**
     * An effect's data.
     *
     * @param slowestTurn the most T-states that a turn of any of its loops takes
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record EffectData(byte[] blocks, int slowestTurn) {}

    /** With slices, an effect starts with a word: the turns of a slice, less 1. */
    private static final int SLICE_BYTES = 2;

    private final PlayerParts parts;
    private final FrameTimes times;
    private final Map<Integer, EffectData> effects;
    private final boolean sliced;

    EffectPlayer(PlayerParts parts, FrameTimes times, Map<Integer, EffectData> effects, boolean sliced) {
        this.parts = parts;
        this.times = times;
        this.effects = effects;
        this.sliced = sliced;
    }

    /** Returns one of its effects as a piece of a program. */
    public EntryCode.PieceEntry piece(int number) {
        return new EntryCode.PieceEntry(this, "effect" + number);
    }

    /** Returns the size of an effect's data. */
    public int bytes(int number) {
        return Objects.requireNonNull(effects.get(number)).blocks().length + (sliced ? SLICE_BYTES : 0);
    }

    @Override
    public String scope() {
        return FrameCode.SCOPE;
    }

    @Override
    public boolean usesAllRegisters() {
        return false;
    }

    @Override
    public void write(Code code, CallOptions options, int overhead) {
        new FrameCode(code, parts, options).write();
        if (sliced) {
            int quickest = effects.values().stream()
                    .mapToInt(EffectData::slowestTurn)
                    .min()
                    .orElseThrow();
            code.constant(Code.name(scope(), "frame_turns"), times.turnsForGap(quickest));
        }
        effects.forEach((number, effect) -> {
            code.label(piece(number).label());
            if (sliced) {
                code.word(Expression.of(times.sliceTurns(effect.slowestTurn(), overhead)));
            }
            code.bytes(effect.blocks());
        });
    }
}
