package velour.song;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Finds what a song may do but its author probably did not mean. */
public final class Warnings {
    private Warnings() {}

    /** Returns a line for each kind of slip, with the first place where it is made. */
    public static List<String> of(Song song) {
        Map<String, String> firstPlaces = new LinkedHashMap<>();
        for (int number : new TreeSet<>(song.order().patterns())) {
            Pattern pattern = song.patterns().get(number);
            for (int row = 0; row < pattern.length(); row++) {
                for (int channel = 0; channel < pattern.rows().get(row).cells().size(); channel++) {
                    for (String slip : slips(song, pattern.cell(row, channel))) {
                        firstPlaces.putIfAbsent(
                                slip,
                                "pattern " + number + ", row " + row + ", channel " + (channel + 1) + ": " + slip);
                    }
                }
            }
        }
        return List.copyOf(firstPlaces.values());
    }

    private static List<String> slips(Song song, Cell cell) {
        List<String> slips = new ArrayList<>();
        if (cell.instrument() >= song.instruments().size()) {
            slips.add("instrument " + TextFormat.hex(cell.instrument()) + " does not exist, so its notes are silent");
        } else if (Notes.isPitched(cell.note()) && song.instruments().isEmpty()) {
            slips.add("the song has no instrument, so its notes are silent");
        }
        for (Effect effect : cell.effects()) {
            if (effect.type() == EffectType.JUMP
                    && effect.value() >= song.order().length()) {
                slips.add(effect + " jumps past the last position, so it goes to the end of the order");
            }
            if ((effect.type() == EffectType.SPEED || effect.type() == EffectType.TEMPO) && effect.value() == 0) {
                slips.add(effect + " does nothing, since time cannot stop");
            }
        }
        return slips;
    }
}
