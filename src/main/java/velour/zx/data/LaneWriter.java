package velour.zx.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import velour.zx.player.CommandSet;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.player.PulseSource;
import velour.zx.player.Slot;
import velour.zx.score.OscillatorSetting;
import velour.zx.score.Score;

/** Turns one oscillator's settings into commands: those that play once, and those that loop. */
final class LaneWriter implements CommandSink {
    /** How many opcodes widths and waits may have. */
    record Limits(int widest, int longestWait) {}

    /** The commands of a lane. */
    record Lane(List<LaneCommand> opening, List<LaneCommand> loop) {}

    private static final OscillatorSetting SILENCE = new OscillatorSetting();

    private final List<OscillatorSetting> settings;
    private final int oscillator;
    private final int entryBytes;
    private final int firstEntry;
    private final Limits limits;
    private final SettingEncoder encoder;
    /** One copy of each command. Keeping them all would make the collector pause the editor's sound. */
    private final Map<LaneCommand, LaneCommand> copies = new HashMap<>();

    private List<LaneCommand> commands = new ArrayList<>();

    /** The ticks that have passed since the last command, and that no command has waited yet. */
    private int owed;

    /** Takes a lane of a score whose pulse lists start at some entry of the program's. */
    LaneWriter(Score score, int oscillator, int entryBytes, int firstEntry, Limits limits) {
        this.settings = score.lanes().get(oscillator);
        this.oscillator = oscillator;
        this.entryBytes = entryBytes;
        this.firstEntry = firstEntry;
        this.limits = limits;
        this.encoder =
                new SettingEncoder(limits.widest(), !settings.stream().allMatch(each -> each.has(PulseSource.TONE)));
    }

    /** Returns the commands. Those of a song that ends wait up to its end, where the first lane must end it. */
    Lane write(int loopTick) {
        if (loopTick == Score.NO_LOOP) {
            return new Lane(write(0, settings.size(), SILENCE), List.of());
        }
        // As far as the end of the loop equals what leads up to it, the loop can start and end sooner.
        int start = loopTick;
        int end = settings.size();
        while (start > 0 && settings.get(start - 1).equals(settings.get(end - 1))) {
            start--;
            end--;
        }
        return new Lane(write(0, start, SILENCE), write(start, end, settings.get(end - 1)));
    }

    private List<LaneCommand> write(int from, int to, OscillatorSetting orBefore) {
        commands = new ArrayList<>();
        for (int tick = from; tick < to; tick++) {
            OscillatorSetting before = tick == 0 ? SILENCE : settings.get(tick - 1);
            encoder.encode(before, tick == from ? orBefore : before, settings.get(tick), this);
            owed++;
        }
        writeWaits();
        return commands;
    }

    @Override
    public void write(Slot first, Slot last, OscillatorSetting setting) {
        writeWaits();
        List<Byte> values = new ArrayList<>();
        for (int i = first.index(); i <= last.index(); i++) {
            values.add((byte) SettingEncoder.byteOf(setting, Slot.at(i), entryBytes, firstEntry));
        }
        CommandSet.Write slots = new CommandSet.Write(first, values.size(), first.inRecord() ? 0 : oscillator);
        add(new LaneCommand(CommandKind.WRITE, 0, slots, values));
    }

    @Override
    public void width(int code) {
        writeWaits();
        add(new LaneCommand(CommandKind.WIDTH, code, null, List.of()));
        owed = -1;
    }

    private void add(LaneCommand command) {
        commands.add(copies.computeIfAbsent(command, first -> first));
    }

    private void writeWaits() {
        while (owed > 0) {
            int ticks = Math.min(owed, limits.longestWait());
            add(new LaneCommand(CommandKind.WAIT, ticks, null, List.of()));
            owed -= ticks;
        }
    }
}
