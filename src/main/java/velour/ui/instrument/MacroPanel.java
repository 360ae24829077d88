package velour.ui.instrument;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import velour.edit.Editor;
import velour.song.Macro;
import velour.song.MacroType;
import velour.ui.kit.TextBinding;
import velour.ui.kit.Theme;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The current instrument's four macros, one at a time: drawn above, typed below. */
final class MacroPanel extends JPanel {
    private final Editor editor;
    private final Map<MacroType, JToggleButton> tabs = new EnumMap<>(MacroType.class);
    private final MacroView view;
    private final TextBinding text;
    private MacroType type = MacroType.VOLUME;

    MacroPanel(Session session) {
        super(new MigLayout("fill, insets 0, gap 2 4", "[fill]", "[][grow, fill][]"));
        this.editor = session.editor;
        ButtonGroup group = new ButtonGroup();
        for (MacroType each : MacroType.values()) {
            String help = each.help() + ", a value a tick, from " + each.min() + " to " + each.max();
            JToggleButton tab = Widgets.flat(Widgets.describe(
                    new JToggleButton(UiText.title(each), each == type), UiText.title(each) + " macro", help));
            tab.addItemListener(event -> {
                if (tab.isSelected()) {
                    type = each;
                    refresh();
                }
            });
            group.add(tab);
            tabs.put(each, tab);
            add(tab, "wmin 0");
        }
        view = new MacroView(this::change);
        JTextField field = Widgets.describe(
                new JTextField(), "Macro values", "A number a tick. | starts the loop; a held note waits at /");
        Widgets.onRestyle(field, () -> field.setFont(Theme.mono(12)));
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Draw above, or type: 15 12 | 10 9 / 5 0");
        text = new TextBinding(
                field, () -> macro().toString(), (typed, gesture) -> change(Macro.parse(typed), gesture), session::say);
        add(view, "newline, span");
        add(field, "newline, span, wmin 0, w 0");
    }

    private Macro macro() {
        return editor.instrument().map(instrument -> instrument.macro(type)).orElse(Macro.NONE);
    }

    private void change(Macro macro, Object gesture) {
        editor.editInstrument(UiText.title(type) + " macro", gesture, instrument -> instrument.withMacro(type, macro));
    }

    void refresh() {
        text.refresh();
        view.show(type, macro());
        tabs.forEach((each, tab) -> {
            boolean used = editor.instrument()
                    .filter(instrument -> !instrument.macro(each).isEmpty())
                    .isPresent();
            (used ? ThemeColor.ACCENT : ThemeColor.MUTED).tint(tab);
        });
    }
}
