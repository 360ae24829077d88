package velour.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The line of each value in a JSON tree. Jackson shares one node among all nulls, for example, so a value is known by
 * its parent and by its key or index there.
 */
final class JsonLines {
    private final IdentityHashMap<JsonNode, Map<Object, Integer>> byParent = new IdentityHashMap<>();

    void put(JsonNode parent, Object keyOrIndex, int line) {
        byParent.computeIfAbsent(parent, unused -> new HashMap<>()).put(keyOrIndex, line);
    }

    int of(JsonNode parent, Object keyOrIndex) {
        return Objects.requireNonNull(byParent.getOrDefault(parent, Map.of()).get(keyOrIndex));
    }
}
