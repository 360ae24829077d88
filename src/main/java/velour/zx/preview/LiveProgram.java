package velour.zx.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import velour.zx.player.CallOptions;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.player.CommandSet.Write;
import velour.zx.player.EngineCode;
import velour.zx.player.EngineSpec;
import velour.zx.player.EntryCode;
import velour.zx.player.Feature;
import velour.zx.player.PlayerCode;
import velour.zx.player.SequencerSpec;
import velour.zx.player.Slot;
import velour.zx.z80.Binary;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;
import velour.zx.z80.Ula;

/** An engine with every write command and no song: each lane is a blank that holds one tick's commands. */
record LiveProgram(EngineSpec spec, Ula ula) implements PlayerCode {
    /** The greatest width that has a command of its own. */
    static final int WIDEST = 79;

    /** It lies at the bottom of the emulator's memory, to leave the rest for pulse lists. */
    private static final int ORIGIN = 0x100;

    private static final int LANE_BYTES = 32;

    static String lane(int oscillator) {
        return "lane" + oscillator;
    }

    Binary assemble() {
        return EntryCode.single(new EntryCode.PieceEntry(this, "song"), CallOptions.PLAIN)
                .assemble(ORIGIN);
    }

    CommandSet commands() {
        List<Write> writes = new ArrayList<>(List.of(
                new Write(Slot.SOURCE, 1, 0),
                new Write(Slot.MASK, 3, 0),
                new Write(Slot.LIST_LOW, 4, 0),
                new Write(Slot.AGAIN_LOW, 2, 0)));
        for (Slot first : List.of(Slot.HOPS, Slot.HIGH_HOPS, Slot.WIDTH, Slot.PERIOD_LOW)) {
            for (Slot last : List.of(Slot.WIDTH, Slot.PERIOD_HIGH, Slot.LOW_HOPS, Slot.SOURCE, Slot.SHIFT)) {
                writes.add(new Write(first, last.index() - first.index() + 1, 0));
            }
        }
        for (int i = 0; i < spec.count(); i++) {
            if (spec.oscillators().get(i).holds()) {
                writes.add(new Write(Slot.CHANCE, 2, i));
            }
            if (spec.has(Feature.MUTING)) {
                writes.add(new Write(Slot.MUTED, 1, i));
            }
        }
        return new CommandSet(writes, Map.of(CommandKind.WIDTH, WIDEST, CommandKind.WAIT, 1, CommandKind.END, 1));
    }

    @Override
    public String scope() {
        return EngineCode.SCOPE;
    }

    @Override
    public boolean usesAllRegisters() {
        return true;
    }

    @Override
    public void write(Code code, CallOptions options, int overhead) {
        new EngineCode(spec, SequencerSpec.plain(commands()), false, ula).write(code, options, overhead);
        code.label("song");
        for (int i = 0; i < spec.count(); i++) {
            code.word(Expression.of(lane(i)));
        }
        for (int i = 0; i < spec.count(); i++) {
            code.label(lane(i));
            code.bytes(new byte[LANE_BYTES]);
        }
        code.label("lists");
    }
}
