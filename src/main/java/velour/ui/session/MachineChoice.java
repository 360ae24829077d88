package velour.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import velour.machine.OneBitMachine;
import velour.machine.table.Machines;

/** An entry in a list of what can be heard or exported: a machine, or none for the studio, the desktop's own voices. */
public record MachineChoice(Optional<OneBitMachine> machine) {
    public static final MachineChoice STUDIO = new MachineChoice(Optional.empty());

    public static MachineChoice of(OneBitMachine machine) {
        return new MachineChoice(Optional.of(machine));
    }

    /** Returns the studio, and then each machine of the table. */
    public static List<MachineChoice> all() {
        return Stream.concat(Stream.of(STUDIO), Machines.ALL.stream().map(MachineChoice::of))
                .toList();
    }

    public String title() {
        return machine.map(OneBitMachine::title).orElse("Studio");
    }
}
