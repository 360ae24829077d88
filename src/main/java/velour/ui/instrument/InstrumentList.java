package velour.ui.instrument;

import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import velour.edit.Editor;
import velour.edit.InstrumentEdits;
import velour.edit.RearrangedSong;
import velour.io.FileProblem;
import velour.io.InstrumentFile;
import velour.io.SongFile;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.TextFormat;
import velour.song.VoiceType;
import velour.ui.action.Actions;
import velour.ui.action.EditorCommand;
import velour.ui.action.MenuSection;
import velour.ui.kit.Dialogs;
import velour.ui.kit.LineIcon;
import velour.ui.kit.NumberedList;
import velour.ui.kit.ThemeColor;
import velour.ui.kit.Widgets;
import velour.ui.session.Session;

/** The song's instruments, and the commands that add, save and remove them. */
public final class InstrumentList {
    public final NumberedList list;
    public final JPanel panel;

    private final Session session;
    private final Editor editor;
    private final Window owner;
    private final PresetMenu presetMenu;

    public InstrumentList(Session session, Actions actions, Window owner) {
        this.session = session;
        this.editor = session.editor;
        this.owner = owner;
        presetMenu = new PresetMenu(preset -> session.attempt(() -> editor.addInstruments(List.of(preset))));
        install(actions);
        list = new NumberedList(
                "Instruments",
                "Notes are played and typed with the selected instrument. Drag to move",
                (first, last, lead) -> editor.chooseInstrument(first),
                this::moveTo);
        JButton presets = Widgets.flat(
                Widgets.describe(new JButton(LineIcon.PRESETS.icon(ThemeColor.ACCENT)), "Presets", "Add a preset"));
        presets.addActionListener(event -> presetMenu.create().getPopupMenu().show(presets, 0, presets.getHeight()));
        panel = list.framed(List.of(
                actions.button(EditorCommand.NEW_INSTRUMENT, LineIcon.ADD, ThemeColor.TEXT),
                actions.button(EditorCommand.CLONE_INSTRUMENT, LineIcon.CLONE, ThemeColor.TEXT),
                actions.button(EditorCommand.DELETE_INSTRUMENT, LineIcon.REMOVE, ThemeColor.TEXT),
                actions.button(EditorCommand.LOAD_INSTRUMENT, LineIcon.OPEN, ThemeColor.TEXT),
                actions.button(EditorCommand.SAVE_INSTRUMENT, LineIcon.SAVE, ThemeColor.TEXT),
                presets));
        actions.substitute(list, Map.of(EditorCommand.CLEAR, EditorCommand.DELETE_INSTRUMENT));
        Widgets.contextMenu(list, list::selectAt, () -> actions.popup(MenuSection.INSTRUMENTS));
        session.listen(() -> list.show(
                editor.song().instruments().stream().map(InstrumentList::item).toList(),
                editor.instrumentNumber(),
                editor.instrumentNumber()));
    }

    private static NumberedList.Item item(Instrument instrument) {
        VoiceType type = instrument.voice().type();
        return new NumberedList.Item(instrument.name(), TextFormat.of(type), ThemeColor.of(type));
    }

    private void install(Actions actions) {
        BooleanSupplier any = () -> editor.instrument().isPresent();
        actions.on(
                EditorCommand.NEW_INSTRUMENT,
                () -> editor.addInstruments(List.of(Instrument.of("New instrument", Patch.of(VoiceType.PULSE)))));
        actions.on(
                EditorCommand.CLONE_INSTRUMENT,
                any,
                () -> editor.addInstruments(editor.instrument().map(i -> i.withName(i.name() + " copy")).stream()
                        .toList()));
        actions.on(EditorCommand.DELETE_INSTRUMENT, any, this::delete);
        actions.on(EditorCommand.REMOVE_UNUSED_INSTRUMENTS, this::removeUnused);
        actions.on(
                EditorCommand.LOAD_INSTRUMENT,
                () -> Dialogs.open(
                                owner,
                                "Load instruments",
                                session.folder(),
                                "Instruments and songs",
                                InstrumentFile.EXTENSION,
                                SongFile.EXTENSION)
                        .ifPresent(this::load));
        actions.on(EditorCommand.SAVE_INSTRUMENT, any, () -> editor.instrument().ifPresent(this::save));
        actions.on(
                EditorCommand.LOAD_SAMPLE,
                () -> SampleDialog.choose(session, owner, sample -> editor.addInstruments(List.of(sample))));
        actions.on(EditorCommand.PREVIOUS_INSTRUMENT, () -> editor.chooseInstrument(editor.instrumentNumber() - 1));
        actions.on(EditorCommand.NEXT_INSTRUMENT, () -> editor.chooseInstrument(editor.instrumentNumber() + 1));
        actions.on(
                EditorCommand.PICK_INSTRUMENT,
                any,
                () -> editor.chooseInstrument(editor.caret().latest(editor.song(), Cell::instrument, 0)));
        actions.on(
                EditorCommand.INSTRUMENT_UP,
                () -> editor.instrumentNumber() > 0,
                () -> moveTo(editor.instrumentNumber() - 1));
        actions.on(
                EditorCommand.INSTRUMENT_DOWN,
                () -> editor.instrumentNumber() + 1
                        < editor.song().instruments().size(),
                () -> moveTo(editor.instrumentNumber() + 1));
        actions.submenu(MenuSection.INSTRUMENTS, presetMenu::create);
    }

    private void moveTo(int number) {
        RearrangedSong moved = InstrumentEdits.move(editor.song(), editor.instrumentNumber(), number);
        editor.edit("Move instrument", song -> moved.song());
        editor.chooseInstrument(number);
        session.report(moved.changes());
    }

    private void delete() {
        RearrangedSong without = InstrumentEdits.delete(editor.song(), editor.instrumentNumber());
        if (Dialogs.mayChange(owner, EditorCommand.DELETE_INSTRUMENT.title(), without.changes())) {
            editor.edit(EditorCommand.DELETE_INSTRUMENT.title(), song -> without.song());
        }
    }

    private void removeUnused() {
        Optional<Instrument> current = editor.instrument();
        int before = editor.song().instruments().size();
        editor.edit(EditorCommand.REMOVE_UNUSED_INSTRUMENTS.title(), InstrumentEdits::removeUnused);
        editor.chooseInstrument(
                current.map(editor.song().instruments()::indexOf).orElse(0));
        int removed = before - editor.song().instruments().size();
        session.say(
                removed == 0
                        ? "every instrument is in use"
                        : "removed " + TextFormat.count(removed, "unused instrument"));
    }

    /** Adds the instruments of an instrument file or of a song. */
    public void load(Path file) {
        try {
            List<Instrument> instruments = InstrumentFile.read(file);
            session.attempt(() -> editor.addInstruments(instruments));
        } catch (FileProblem e) {
            Dialogs.tell(owner, "The instruments cannot be loaded", String.valueOf(e.getMessage()));
        }
    }

    private void save(Instrument instrument) {
        Path suggested = session.suggestedFile(instrument.name(), InstrumentFile.EXTENSION);
        Dialogs.save(owner, "Save instrument", suggested, "Instruments", InstrumentFile.EXTENSION)
                .ifPresent(file -> {
                    try {
                        InstrumentFile.write(List.of(instrument), file);
                        session.say("saved " + file);
                    } catch (FileProblem e) {
                        Dialogs.tell(owner, "The instrument was not saved", String.valueOf(e.getMessage()));
                    }
                });
    }
}
