package velour.zx.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;

/**
 * A command of a lane that does something itself, before it has an opcode.
 *
 * @param number the width to set, the ticks to wait, or the note's place in its table, from 1
 * @param write the slots to write
 * @param values the bytes for those slots
 */
record LaneCommand(CommandKind kind, int number, CommandSet.@Nullable Write write, List<Byte> values) {
    static LaneCommand of(CommandKind kind, int number) {
        return new LaneCommand(kind, number, null, List.of());
    }

    boolean waitsATick() {
        return kind == CommandKind.WIDTH;
    }

    int size() {
        return 1 + values.size();
    }
}
