package velour.io.songjson;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import velour.io.json.JsonFault;
import velour.io.json.JsonText;
import velour.io.json.JsonValue;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.SampleBits;
import velour.song.TextFormat;
import velour.song.VoiceType;

/** A voice in a file. Its keys and their types all come from the voice's declared parameters. */
final class PatchJson {
    private static final String LENGTH = "length";

    private PatchJson() {}

    static Patch read(JsonValue json) {
        if (json.optional("type").isEmpty()) {
            json.allowOnly(keys(VoiceType.values()));
        }
        VoiceType type = json.required("type").choice(VoiceType.class);
        refuseOtherVoices(json, type);
        json.allowOnly(keys(type));
        Patch patch = Patch.of(type);
        for (Parameter<?> parameter : type.parameters()) {
            Optional<JsonValue> field = json.optional(parameter.key());
            if (field.isPresent()) {
                patch = with(patch, parameter, field.get(), json);
            }
        }
        return patch;
    }

    static String write(Patch patch) {
        List<String> fields = new ArrayList<>();
        fields.add(JsonText.field("type", JsonText.quote(TextFormat.of(patch.type()))));
        for (Parameter<?> parameter : patch.type().parameters()) {
            Object value = patch.get(parameter);
            if (!value.equals(parameter.initial())) {
                if (value instanceof SampleBits bits) {
                    fields.add(JsonText.field(LENGTH, bits.length()));
                }
                fields.add(JsonText.field(parameter.key(), text(value)));
            }
        }
        return JsonText.object(fields);
    }

    /** A key left behind by a change of type is no slip of spelling. */
    private static void refuseOtherVoices(JsonValue json, VoiceType type) {
        List<String> own = keys(type);
        for (String key : keys(VoiceType.values())) {
            Optional<JsonValue> field = json.optional(key);
            if (field.isPresent() && !own.contains(key)) {
                throw new JsonFault(
                        field.get().line(),
                        "unknown key " + TextFormat.quote(key) + " for the " + TextFormat.of(type)
                                + " voice; it belongs to another. The keys here are " + String.join(", ", own));
            }
        }
    }

    private static List<String> keys(VoiceType... types) {
        Set<String> keys = new LinkedHashSet<>(List.of("type"));
        for (VoiceType type : types) {
            for (Parameter<?> parameter : type.parameters()) {
                keys.add(parameter.key());
                if (parameter instanceof Parameter.Recording) {
                    keys.add(LENGTH);
                }
            }
        }
        return List.copyOf(keys);
    }

    private static <T> Patch with(Patch patch, Parameter<T> parameter, JsonValue field, JsonValue voice) {
        return field.build(() -> patch.with(parameter, parameter.cast(value(parameter, field, voice))));
    }

    private static Object value(Parameter<?> parameter, JsonValue field, JsonValue voice) {
        if (parameter instanceof Parameter.Real) {
            return field.number();
        } else if (parameter instanceof Parameter.Whole whole) {
            return field.whole(whole.min(), whole.max());
        } else if (parameter instanceof Parameter.Flag) {
            return field.flag();
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            return choice.parse(field.text());
        } else if (parameter instanceof Parameter.Bank) {
            return new Oscillators(field.each(i -> "oscillator " + (i + 1), PatchJson::oscillator));
        }
        return recording(field, voice);
    }

    private static Oscillator oscillator(JsonValue json) {
        json.allowOnly(List.of("ratio", "duty"));
        double ratio = json.optional("ratio").map(JsonValue::number).orElse(1.0);
        double duty = json.optional("duty").map(JsonValue::number).orElse(0.5);
        return json.build(() -> new Oscillator(ratio, duty));
    }

    private static SampleBits recording(JsonValue field, JsonValue voice) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(field.text().replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(field.name() + " is not base64 text", e);
        }
        int all = 8 * bytes.length;
        return SampleBits.of(
                bytes,
                voice.optional(LENGTH).map(length -> length.whole(0, all)).orElse(all));
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return TextFormat.of(number);
        } else if (value instanceof Enum<?> choice) {
            return JsonText.quote(TextFormat.of(choice));
        } else if (value instanceof SampleBits bits) {
            return '"' + Base64.getEncoder().encodeToString(bits.toBytes()) + '"';
        } else if (value instanceof Oscillators bank) {
            return bank.list().stream().map(PatchJson::oscillatorText).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.toString();
    }

    private static String oscillatorText(Oscillator oscillator) {
        return JsonText.object(List.of(
                JsonText.field("ratio", TextFormat.of(oscillator.ratio())),
                JsonText.field("duty", TextFormat.of(oscillator.duty()))));
    }
}
