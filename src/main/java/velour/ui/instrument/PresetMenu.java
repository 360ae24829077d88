package velour.ui.instrument;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import velour.edit.Library;
import velour.song.Instrument;
import velour.ui.kit.Background;
import velour.ui.kit.Glyph;
import velour.ui.kit.Ink;
import velour.ui.kit.Widgets;
import velour.zx.ZxCosts;

/** The menu of presets, with a mark on those that suit the Spectrum. */
final class PresetMenu {
    private static final String SUITS = "Suits the Spectrum";

    private final Consumer<Instrument> chosen;
    private final Background judge = new Background("zx-presets");
    /** Judging compiles each preset, so it waits until a menu is first made, and is done in the background. */
    private final Map<Instrument, Boolean> suited = new ConcurrentHashMap<>();

    PresetMenu(Consumer<Instrument> chosen) {
        this.chosen = chosen;
    }

    JMenu create() {
        JMenu menu = new JMenu("Add a preset");
        Map<JMenuItem, Instrument> items = new HashMap<>();
        for (String group : Library.PRESET_GROUPS) {
            JMenu submenu = new JMenu(group);
            for (Instrument preset : Library.presets(group)) {
                items.put(submenu.add(Widgets.menuItem(preset.name(), () -> chosen.accept(preset))), preset);
            }
            menu.add(submenu);
        }
        JLabel legend = Widgets.label(SUITS, Ink.MUTED);
        legend.setIcon(Glyph.PRESETS.icon(Ink.GOOD));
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
        item.setIcon(Glyph.PRESETS.icon(Ink.GOOD));
        item.setToolTipText(SUITS);
    }
}
