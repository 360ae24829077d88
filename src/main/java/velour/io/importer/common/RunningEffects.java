package velour.io.importer.common;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;

/**
 * The effects that go on in a channel until they are set again.
 *
 * @param values by effect, leaving out those at rest. A slide down is a negative {@code SLIDE_UP}
 * @hidden
 */
public record RunningEffects(Map<EffectType, Integer> values) {
    public static final RunningEffects NONE = new RunningEffects(Map.of());

    /** The most audible first, for when a cell has no room for them all. */
    static final List<EffectType> TYPES = List.of(
            EffectType.GLIDE,
            EffectType.LEGATO,
            EffectType.SLIDE_UP,
            EffectType.VOLUME_SLIDE,
            EffectType.ARPEGGIO,
            EffectType.FINE_PITCH,
            EffectType.VIBRATO,
            EffectType.TREMOLO);

    private static final int IN_TUNE = 0x80;

    /** Tells whether an effect is one that runs. */
    public static boolean runs(Effect effect) {
        return effect.type() != null && (effect.type() == EffectType.SLIDE_DOWN || TYPES.contains(effect.type()));
    }

    public int get(EffectType type) {
        return values.getOrDefault(type, atRest(type));
    }

    /** Sets an effect. As in a song, a slide ends a glide and a glide ends a slide. */
    public RunningEffects with(EffectType type, int value) {
        if (type == EffectType.SLIDE_DOWN) {
            return with(EffectType.SLIDE_UP, -value);
        }
        if (get(type) == value) {
            return this;
        }
        Map<EffectType, Integer> changed = new EnumMap<>(EffectType.class);
        changed.putAll(values);
        changed.put(type, value);
        changed.remove(type, atRest(type));
        if (value != 0 && (type == EffectType.GLIDE || type == EffectType.SLIDE_UP)) {
            changed.remove(type == EffectType.GLIDE ? EffectType.SLIDE_UP : EffectType.GLIDE);
        }
        return new RunningEffects(Collections.unmodifiableMap(changed));
    }

    /** Returns what runs once a cell has played. */
    public RunningEffects after(Cell cell) {
        RunningEffects now = this;
        for (Effect effect : cell.effects()) {
            now = runs(effect) ? now.with(Objects.requireNonNull(effect.type()), effect.value()) : now;
        }
        return now;
    }

    /** Returns the effect that gives one of {@link #TYPES} its value here. */
    Effect effect(EffectType type) {
        return get(type) < 0 ? new Effect(EffectType.SLIDE_DOWN, -get(type)) : new Effect(type, get(type));
    }

    private static int atRest(EffectType type) {
        return type == EffectType.FINE_PITCH ? IN_TUNE : 0;
    }
}
