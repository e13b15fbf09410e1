package org.gldpc.format.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gldpc.code.InvalidInputException;
import org.gldpc.input.internal.Interval;
import org.gldpc.input.internal.Limits;
import org.gldpc.input.internal.Names;

/** A JSON or YAML object that users wrote: every value is checked for its type, and an unknown key is an error. */
public final class Fields {
    private final JsonNode node;
    private final String path;

    private Fields(JsonNode node, String path, List<String> keys) {
        this.node = node;
        this.path = path;
        if (!node.isObject()) {
            throw new FieldException(
                    path,
                    "%s must be a set of keys and values, with the keys %s",
                    path.isEmpty() ? "the top level" : path,
                    String.join(", ", keys));
        }
        node.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                throw new FieldException(
                        name(key),
                        "unknown key %s; the keys here are %s%s",
                        Names.quote(name(key)),
                        String.join(", ", keys),
                        Names.suggestion(key, keys));
            }
        });
    }

    public static Fields of(JsonNode node, String... keys) {
        return new Fields(node, "", List.of(keys));
    }

    /** Refuses a stored file of a version that is not from 1 to this one, before its keys are looked at, since those may differ. */
    public static void requireFormat(JsonNode tree, String what, int version) {
        JsonNode format = tree.path("format");
        if (format.isInt() && (format.intValue() < 1 || format.intValue() > version)) {
            throw new FieldException(
                    "format",
                    "this is %s of format %d, and this gldpc reads format %s; use a newer gldpc",
                    what,
                    format.intValue(),
                    version == 1 ? "1" : "1 to " + version);
        }
    }

    /** The same object as if a key were absent. */
    public Fields without(String key) {
        ObjectNode rest = node.<ObjectNode>deepCopy().without(key);
        return new Fields(
                rest, path, rest.properties().stream().map(Map.Entry::getKey).toList());
    }

    /** The same object with one key set. */
    public Fields with(String key, JsonNode value) {
        ObjectNode all = node.<ObjectNode>deepCopy().set(key, value);
        return new Fields(
                all, path, all.properties().stream().map(Map.Entry::getKey).toList());
    }

    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    public JsonNode raw(String key) {
        if (!has(key)) {
            throw new FieldException(name(key), "%s is missing; add it", name(key));
        }
        return node.get(key);
    }

    /** The object under a key; an empty one if the key is absent. */
    public Fields object(String key, String... keys) {
        return new Fields(has(key) ? raw(key) : Json.object(), name(key), List.of(keys));
    }

    public List<Fields> objects(String key, String... keys) {
        return objects(key, raw(key), keys);
    }

    public List<List<Fields>> listsOfObjects(String key, String... keys) {
        JsonNode lists = list(key, raw(key));
        return IntStream.range(0, lists.size())
                .mapToObj(i -> objects(key + "[" + i + "]", lists.get(i), keys))
                .toList();
    }

    public List<List<Integer>> listsOfIntegers(String key) {
        return list(key, raw(key))
                .valueStream()
                .map(inner -> list(key, inner)
                        .valueStream()
                        .map(value -> toInt(key, value))
                        .toList())
                .toList();
    }

    private List<Fields> objects(String key, JsonNode list, String... keys) {
        return IntStream.range(0, list(key, list).size())
                .mapToObj(i -> new Fields(list.get(i), name(key) + "[" + i + "]", List.of(keys)))
                .toList();
    }

    private JsonNode list(String key, JsonNode value) {
        if (!value.isArray()) {
            throw wrong(key, value, "a list");
        }
        return value;
    }

    public int integer(String key) {
        return toInt(key, raw(key));
    }

    public int integer(String key, int absent, int least, int most) {
        return (int) inRange(key, has(key) ? integer(key) : absent, least, most);
    }

    public long longInteger(String key, long absent) {
        if (has(key) && !(raw(key).isIntegralNumber() && raw(key).canConvertToLong())) {
            throw wrong(key, raw(key), "a whole number");
        }
        return has(key) ? raw(key).longValue() : absent;
    }

    /** A list of whole numbers, or a single one; empty if the key is absent. */
    public List<Integer> integers(String key) {
        return each(key, value -> toInt(key, value));
    }

    /** A list of numbers in a range, or a single one; empty if the key is absent. */
    public List<Double> numbers(String key, double least, double most) {
        return each(key, value -> inRange(key, toDouble(key, value), least, most));
    }

    public double number(String key, double absent, double least, double most) {
        return has(key) ? inRange(key, toDouble(key, raw(key)), least, most) : absent;
    }

    public double number(String key, double absent, Interval allowed) {
        return number(key, absent, allowed.least(), allowed.most());
    }

    public boolean flag(String key, boolean absent) {
        if (has(key) && !raw(key).isBoolean()) {
            throw wrong(key, raw(key), "true or false");
        }
        return has(key) ? raw(key).booleanValue() : absent;
    }

    public String text(String key, String absent) {
        if (has(key) && !raw(key).isValueNode()) {
            throw wrong(key, raw(key), "text");
        }
        return has(key) ? raw(key).asText() : absent;
    }

    /** A list of texts, or a single one; empty if the key is absent. */
    public List<String> texts(String key) {
        return each(key, value -> with(key, value).text(key, ""));
    }

    /** Text, or a list of plain values as the text that has commas between them. */
    public String commaList(String key, String absent) {
        return has(key) && raw(key).isArray() && raw(key).valueStream().allMatch(JsonNode::isValueNode)
                ? raw(key).valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                : text(key, absent);
    }

    public <E extends Enum<E>> E choice(String key, E absent) {
        return has(key) ? about(key, () -> Names.parse(absent.getDeclaringClass(), name(key), text(key, ""))) : absent;
    }

    /** Runs a step whose complaints concern one key. */
    public <T> T about(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            String message = String.valueOf(e.getMessage());
            throw new FieldException(
                    name(key), "%s", message.startsWith(name(key)) ? message : name(key) + ": " + message);
        }
    }

    /** Runs a step whose complaints each start with the path of a field in this object. */
    public <T> T within(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            String message = name(String.valueOf(e.getMessage()));
            throw new FieldException(message.split("[ :]", 2)[0], "%s", message);
        }
    }

    public String name(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private <T> List<T> each(String key, Function<JsonNode, T> read) {
        List<T> values = new ArrayList<>();
        if (has(key)) {
            (raw(key).isArray() ? raw(key) : List.of(raw(key))).forEach(value -> values.add(read.apply(value)));
        }
        return List.copyOf(values);
    }

    private double inRange(String key, double value, double least, double most) {
        return !has(key)
                ? value
                : about(key, () -> {
                    Limits.requireRange(name(key), value, least, most);
                    return value;
                });
    }

    private int toInt(String key, JsonNode value) {
        if (!value.isNumber() || !value.canConvertToInt() || value.doubleValue() != value.intValue()) {
            throw wrong(key, value, "a whole number below 2^31");
        }
        return value.intValue();
    }

    private double toDouble(String key, JsonNode value) {
        if (!value.isNumber()) {
            throw wrong(key, value, "a number");
        }
        return value.doubleValue();
    }

    private FieldException wrong(String key, JsonNode value, String expected) {
        return new FieldException(
                name(key),
                "%s must be %s, not %s",
                name(key),
                expected,
                value.isValueNode()
                        ? (value.isTextual() ? "the text " : "") + Names.quote(value.asText())
                        : "a list or object");
    }
}
