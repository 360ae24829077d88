package velour.ui.export;

import java.util.List;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import velour.io.export.ExportFormat;
import velour.machine.spectrum.SpectrumMachine;
import velour.ui.kit.ValueComboBox;
import velour.ui.kit.Widgets;
import velour.zx.Machine;
import velour.zx.ZxProgram;

/** The options of a sound bank. */
final class BankForm extends JPanel {
    private final ValueComboBox<ExportFormat> format;
    private final ValueComboBox<Machine> machine;
    private final JTextField address = new JTextField(String.valueOf(ZxProgram.LOWEST_ORIGIN));
    private final GameFields game;

    BankForm(Machine heard, Runnable changed) {
        super(new MigLayout("insets 0, hidemode 3", "[][165!, fill][0:230:, fill]"));
        format = new ValueComboBox<>(
                List.of(ExportFormat.ASM, ExportFormat.BIN, ExportFormat.TAP, ExportFormat.TZX),
                each -> "." + each.extension(),
                each -> changed.run());
        machine = new ValueComboBox<>(
                        List.of(Machine.values()),
                        each -> SpectrumMachine.of(each).title(),
                        each -> changed.run())
                .showing(heard);
        Widgets.onChange(address, changed);
        Widgets.addRow(this, format, "Format", "a tape plays each piece by key");
        Widgets.addRow(this, machine, "Machine", "which Spectrum");
        Widgets.addRow(this, address, "Address", "where the bank is loaded");
        game = new GameFields(this, GameFields.BASIC_BORDER, "what stops a piece that loops", changed);
    }

    ExportFormat format() {
        return format.value();
    }

    /** Shows the rows that apply, and returns their values; an IllegalArgumentException names a wrong one. */
    ZxProgram.Target target() {
        game.showFor(format());
        int origin = address.getText().isBlank() ? ZxProgram.LOWEST_ORIGIN : ZxProgram.parseOrigin(address.getText());
        return ZxProgram.Target.of(machine.value(), origin).with(game.options(format()));
    }
}
