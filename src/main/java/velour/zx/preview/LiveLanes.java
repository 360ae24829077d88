package velour.zx.preview;

import java.util.Arrays;
import velour.zx.data.CommandSink;
import velour.zx.data.SettingEncoder;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.player.EngineSpec;
import velour.zx.player.Feature;
import velour.zx.player.RecordLayout;
import velour.zx.player.Slot;
import velour.zx.player.Units;
import velour.zx.score.OscillatorSetting;
import velour.zx.score.PulseLists;
import velour.zx.z80.Binary;
import velour.zx.z80.Cpu;

/** Writes each tick's commands, and new pulse lists, into the memory of a {@link LiveProgram}. It allocates nothing. */
final class LiveLanes implements CommandSink {
    /** The entries that are kept free for the next list. */
    private static final int SPARE_ENTRIES = 6000;

    private final EngineSpec spec;
    private final CommandSet commands;
    private final Cpu cpu;
    private final SettingEncoder encoder;
    private final int[] records;
    private final int[] starts;
    private final OscillatorSetting[] before;
    private final int lists;
    private final int tickLength;
    private int entriesCopied;
    private int oscillator;
    private int at;
    private boolean waits;

    LiveLanes(LiveProgram program, Binary binary, Cpu cpu) {
        this.spec = program.spec();
        this.commands = program.commands();
        this.cpu = cpu;
        encoder = new SettingEncoder(LiveProgram.WIDEST, spec.hasSources());
        records = new int[spec.count()];
        starts = new int[spec.count()];
        before = new OscillatorSetting[spec.count()];
        Arrays.setAll(records, i -> binary.valueOf(RecordLayout.record(i)));
        Arrays.setAll(starts, i -> binary.valueOf(LiveProgram.lane(i)));
        Arrays.setAll(before, i -> new OscillatorSetting());
        lists = binary.valueOf("lists");
        tickLength = binary.valueOf("tick_length");
    }

    private int room() {
        return (0x10000 - lists) / spec.listEntryBytes();
    }

    /** Tells whether the pulse lists should be forgotten, to make room for new ones. */
    boolean isFull(PulseLists all) {
        return all.size() > room() - SPARE_ENTRIES;
    }

    void forgetLists() {
        entriesCopied = 0;
    }

    /** Copies the entries that are new, and tells whether the engine can play them all. */
    boolean copyLists(PulseLists all) {
        int each = spec.listEntryBytes();
        for (; entriesCopied < Math.min(room(), all.size()); entriesCopied++) {
            for (int i = 0; i < each; i++) {
                int value = all.get(entriesCopied, i);
                boolean lacking = i == 1 && value < Units.SILENT && !spec.has(Feature.PINS);
                cpu.poke(lists + entriesCopied * each + i, lacking ? Units.SILENT : value);
            }
        }
        return entriesCopied == all.size();
    }

    /** Sets the T-states of the next ticks. Most tapes have no command for that, so none is sent. */
    void setTick(double tStates) {
        int fine = Units.fine(tStates);
        cpu.poke(tickLength, fine);
        cpu.pokeWord(tickLength + 1, fine >> 8);
    }

    /** Gives an oscillator its setting for the tick that is about to start. */
    void send(int number, OscillatorSetting setting) {
        oscillator = number;
        at = starts[number];
        waits = false;
        encoder.encode(before[number], before[number], setting, this);
        before[number].copyFrom(setting);
        boolean changes = at > starts[number];
        if (!waits) {
            cpu.poke(at, commands.waitOpcode(1));
        }
        // The wait counts up to 0 as the tick starts; a lane with nothing to do is kept one short of that.
        cpu.poke(records[number], changes ? -1 : -2);
        cpu.pokeWord(records[number] + RecordLayout.STACK_TOP, starts[number]);
    }

    @Override
    public void write(Slot first, Slot last, OscillatorSetting setting) {
        int length = last.index() - first.index() + 1;
        int number = 0;
        while (!matches(commands.writes().get(number), first, length)) {
            number++;
        }
        cpu.poke(at++, commands.opcode(CommandKind.WRITE, number));
        for (int i = first.index(); i <= last.index(); i++) {
            cpu.poke(at++, SettingEncoder.byteOf(setting, Slot.at(i), spec.listEntryBytes(), 0));
        }
    }

    private boolean matches(CommandSet.Write write, Slot first, int length) {
        return write.first() == first
                && write.length() == length
                && (first.inRecord() || write.oscillator() == oscillator);
    }

    @Override
    public void width(int code) {
        cpu.poke(at++, commands.opcode(CommandKind.WIDTH, code - 1));
        waits = true;
    }
}
