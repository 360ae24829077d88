package velour.machine.table;

import java.util.List;
import velour.machine.OneBitMachine;
import velour.machine.spectrum.SpectrumMachine;
import velour.song.TextFormat;

/** The table of machines. {@code --machine}, the toolbar and the export dialog list them from here. */
public final class Machines {
    public static final List<OneBitMachine> ALL = List.of(SpectrumMachine.ZX48, SpectrumMachine.ZX128);

    /** The machine that a program is for when none is chosen. */
    public static final OneBitMachine DEFAULT = SpectrumMachine.ZX48;

    private Machines() {}

    public static List<String> ids() {
        return ALL.stream().map(OneBitMachine::id).toList();
    }

    /** Finds a machine by its id in any letter case; {@code what} names the setting in the error. */
    public static OneBitMachine parse(String what, String text) {
        return ALL.stream()
                .filter(machine -> machine.id().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        what + " is " + TextFormat.quote(text) + "; it must be one of " + String.join(", ", ids())));
    }
}
