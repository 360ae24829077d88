package velour.io.songjson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import velour.io.json.JsonFault;
import velour.io.json.JsonText;
import velour.io.json.JsonValue;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.TextFormat;

/** An instrument in a file. */
final class InstrumentJson {
    private InstrumentJson() {}

    static Instrument read(JsonValue json) {
        json.allowOnly(List.of("name", "voice", "macros"));
        Instrument instrument = Instrument.of(json.text("name"), PatchJson.read(json.required("voice")));
        Optional<JsonValue> macros = json.optional("macros");
        if (macros.isPresent()) {
            macros.get().allowOnly(TextFormat.all(MacroType.class));
            for (MacroType type : MacroType.values()) {
                Optional<JsonValue> macro = macros.get().optional(TextFormat.of(type));
                if (macro.isPresent()) {
                    instrument = withMacro(instrument, type, macro.get());
                }
            }
        }
        return instrument;
    }

    static String write(Instrument instrument) {
        List<String> fields = new ArrayList<>();
        fields.add(JsonText.field("name", JsonText.quote(instrument.name())));
        fields.add(JsonText.field("voice", PatchJson.write(instrument.voice())));
        List<String> macros = new ArrayList<>();
        instrument
                .macros()
                .forEach((type, macro) -> macros.add(JsonText.field(TextFormat.of(type), "\"" + macro + '"')));
        if (!macros.isEmpty()) {
            fields.add(JsonText.field("macros", JsonText.object(macros)));
        }
        return JsonText.object(fields);
    }

    private static Instrument withMacro(Instrument instrument, MacroType type, JsonValue json) {
        Macro macro;
        try {
            macro = json.build(() -> Macro.parse(macroText(type, json)));
        } catch (JsonFault e) {
            throw e.within(TextFormat.of(type) + " macro");
        }
        return json.build(() -> instrument.withMacro(type, macro));
    }

    /** A macro may also be a JSON list of numbers and marks, or one number. */
    private static String macroText(MacroType type, JsonValue json) {
        if (json.isList()) {
            return json.items().stream().map(item -> macroText(type, item)).collect(Collectors.joining(" "));
        }
        return json.node().isNumber() ? Integer.toString(json.whole(type.min(), type.max())) : json.text();
    }
}
