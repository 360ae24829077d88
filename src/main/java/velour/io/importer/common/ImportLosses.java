package velour.io.importer.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import velour.song.TextFormat;

/**
 * Counts what an import could not carry over as it was.
 *
 * @hidden
 */
public final class ImportLosses {
    /** Sentences with {@code %s} for the count and its noun. */
    private record LossKind(String sentence, String noun) {}

    private final Map<LossKind, Integer> counts = new LinkedHashMap<>();

    /** Returns a copy to go on counting in. */
    public ImportLosses copy() {
        ImportLosses copy = new ImportLosses();
        copy.counts.putAll(counts);
        return copy;
    }

    /** Adds a sentence that has no count, once. */
    public void mention(String sentence) {
        add(sentence, "");
    }

    public void add(String sentence, String noun) {
        add(sentence, noun, 1);
    }

    public void add(String sentence, String noun, int count) {
        if (count > 0) {
            counts.merge(new LossKind(sentence, noun), count, Integer::sum);
        }
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        counts.forEach((kind, count) ->
                sentences.add(kind.sentence().replace("%s", TextFormat.count(count, kind.noun()))));
        return sentences;
    }
}
