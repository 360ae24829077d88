package velour.song;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * A voice and the macros that shape each of its notes.
 *
 * @param name any text
 * @param voice the voice and its parameters
 * @param macros those that are used; empty ones are dropped
 */
public record Instrument(String name, Patch voice, Map<MacroType, Macro> macros) {
    public Instrument {
        Map<MacroType, Macro> used = new EnumMap<>(MacroType.class);
        for (MacroType type : macros.keySet()) {
            Macro macro = macros.getOrDefault(type, Macro.NONE);
            for (int value : macro.values()) {
                TextFormat.checkRange(
                        "a value of the " + TextFormat.of(type) + " macro", value, type.min(), type.max());
                used.put(type, macro);
            }
        }
        macros = Collections.unmodifiableMap(used);
    }

    /** Returns an instrument with no macros. */
    public static Instrument of(String name, Patch voice) {
        return new Instrument(name, voice, Map.of());
    }

    /** Returns a macro, which is empty when it is not used. */
    public Macro macro(MacroType type) {
        return macros.getOrDefault(type, Macro.NONE);
    }

    public Instrument withName(String name) {
        return new Instrument(name, voice, macros);
    }

    public Instrument withVoice(Patch voice) {
        return new Instrument(name, voice, macros);
    }

    public Instrument withMacro(MacroType type, Macro macro) {
        Map<MacroType, Macro> changed = new HashMap<>(macros);
        changed.put(type, macro);
        return new Instrument(name, voice, changed);
    }
}
