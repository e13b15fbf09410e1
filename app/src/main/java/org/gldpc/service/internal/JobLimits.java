package org.gldpc.service.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.query.internal.CodeRequest;
import org.gldpc.study.internal.CodeSource;

/** A shared server takes less than the command line does. */
final class JobLimits {
    private JobLimits() {}

    /** Takes a spec with every default filled in. */
    static void require(JsonNode spec) {
        JsonNode lengths = spec.path("n");
        // The longest member of a family, at its largest K.
        double n = lengths.isArray()
                ? lengths.path(lengths.size() - 1).asDouble()
                        * spec.path("kRange").path(1).asDouble()
                        / spec.path("k").asDouble()
                : lengths.asDouble();
        JsonNode search = spec.path("search");
        JsonNode race = spec.path("race");
        requireAtMost("n", "n", n, 65_536);
        requireAtMost(search, "minutes", 7 * 24 * 60);
        requireAtMost(
                "decoder.minutes",
                "decoder.minutes",
                spec.path("decoder").path("minutes").asDouble(),
                24 * 60);
        requireAtMost(search, "generations", 10_000_000);
        requireAtMost(search, "islands", 1024);
        requireAtMost(
                "race",
                "race.finalists times race.liftings",
                race.path("finalists").asDouble() * race.path("liftings").asDouble(),
                1024);
        double errors =
                Math.max(spec.path("errors").asDouble(), race.path("errors").asDouble());
        requireAtMost(
                "bler",
                "n times errors over bler",
                n * Math.max(1, lengths.size()) * errors / spec.path("bler").asDouble(),
                1e13);
    }

    private static void requireAtMost(JsonNode search, String key, double most) {
        requireAtMost("search." + key, "search." + key, search.path(key).asDouble(), most);
    }

    private static void requireAtMost(String field, String what, double value, double most) {
        if (value > most) {
            throw new FieldException(
                    field,
                    "%s is %.3g, and the service takes at most %.5g; ask for less, or use the command line",
                    what,
                    value,
                    most);
        }
    }

    static void requireOfAStudy(Fields body, List<CodeSource> sources) {
        CodeRequest reading = new CodeRequest(body, note -> {});
        reading.readOptions();
        sources.forEach(source -> Bodies.requireCost(source.reader().apply(reading), reading));
        requireAtMost("minutes", "minutes", body.number("minutes", 0, 0, Double.MAX_VALUE), 7 * 24 * 60);
    }
}
