package velour.ui.instrument;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import velour.edit.PresetLibrary;
import velour.song.Instrument;
import velour.ui.kit.BackgroundWorker;
import velour.ui.kit.LineIcon;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.zx.ZxCosts;

/** The menu of presets, with a mark on those that suit the Spectrum. */
final class PresetMenu {
    private static final String SUITS = "Suits the Spectrum";

    private final Consumer<Instrument> chosen;
    private final BackgroundWorker judge = new BackgroundWorker("zx-presets");
    /** Judging compiles each preset, so it waits until a menu is first made, and is done in the background. */
    private final Map<Instrument, Boolean> suited = new ConcurrentHashMap<>();

    PresetMenu(Consumer<Instrument> chosen) {
        this.chosen = chosen;
    }

    JMenu create() {
        JMenu menu = new JMenu("Add a preset");
        Map<JMenuItem, Instrument> items = new HashMap<>();
        for (String group : PresetLibrary.PRESET_GROUPS) {
            JMenu submenu = new JMenu(group);
            for (Instrument preset : PresetLibrary.presets(group)) {
                items.put(submenu.add(Widgets.menuItem(preset.name(), () -> chosen.accept(preset))), preset);
            }
            menu.add(submenu);
        }
        JLabel legend = Widgets.label(SUITS, ThemeColor.MUTED);
        legend.setIcon(LineIcon.PRESETS.icon(ThemeColor.GOOD));
        legend.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        menu.addSeparator();
        menu.add(legend);
        judge.run(
                () -> items.keySet().stream()
                        .filter(item -> suited.computeIfAbsent(items.get(item), ZxCosts::suits))
                        .toList(),
                marked -> marked.forEach(PresetMenu::mark),
                legend::setText);
        return menu;
    }

    private static void mark(JMenuItem item) {
        item.setIcon(LineIcon.PRESETS.icon(ThemeColor.GOOD));
        item.setToolTipText(SUITS);
    }
}
