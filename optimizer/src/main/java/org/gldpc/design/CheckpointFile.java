package org.gldpc.design;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gldpc.code.InvalidInputException;
import org.gldpc.code.internal.Blame;
import org.gldpc.format.internal.AtomicFiles;
import org.gldpc.format.internal.Fields;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Text;
import org.gldpc.search.internal.Genome;
import org.gldpc.search.internal.Island;
import org.gldpc.search.internal.Scored;
import org.gldpc.simulation.internal.Journal;
import org.gldpc.tuning.internal.Order;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a search. The records here are the file's format, and nothing else uses them: the search's own
 * types can change, and these change only with a new version.
 */
final class CheckpointFile {
    /** Format 2 adds the visits of a genome. A search without any is written in format 1. */
    private static final int VERSION = 2;

    private static final int MOST_BYTES = 256 << 20;

    private record Stored(
            int format, JsonNode spec, double seconds, List<StoredIsland> islands, List<StoredStep> history) {}

    private record StoredIsland(
            int generation,
            long evaluations,
            double esN0Db,
            double slope,
            List<StoredMember> population,
            List<StoredMember> champions,
            int improvedAt) {
        static StoredIsland of(Island island) {
            return new StoredIsland(
                    island.generation(),
                    island.evaluations(),
                    island.esN0Db(),
                    island.slope(),
                    map(island.population(), StoredMember::of),
                    map(island.champions(), StoredMember::of),
                    island.improvedAt());
        }

        Island toIsland() {
            return new Island(
                    generation,
                    evaluations,
                    esN0Db,
                    slope,
                    map(population, StoredMember::toScored),
                    map(champions, StoredMember::toScored),
                    improvedAt);
        }
    }

    private record StoredMember(StoredGenome genome, double score) {
        static StoredMember of(Scored member) {
            return new StoredMember(
                    new StoredGenome(
                            member.genome().cells(),
                            Arrays.stream(member.genome().visits().rows())
                                    .boxed()
                                    .toList()),
                    member.score());
        }

        Scored toScored() {
            return new Scored(
                    new Genome(
                            genome.cells(),
                            new Order(genome.visits().stream()
                                    .mapToInt(Integer::intValue)
                                    .toArray())),
                    score);
        }
    }

    private record StoredGenome(
            String cells,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> visits) {}

    private record StoredStep(int generation, List<Double> esN0Db) {}

    private CheckpointFile() {}

    static void write(SearchState state, Path file) {
        Stored stored = new Stored(
                state.islands().get(0).best().genome().visits().rows().length > 0 ? VERSION : 1,
                state.spec(),
                state.seconds(),
                map(state.islands(), StoredIsland::of),
                map(state.history(), step -> new StoredStep(step.generation(), step.esN0Db())));
        AtomicFiles.write(file, Json.tree(stored) + "\n");
    }

    static SearchState read(Path file) {
        if (file.toFile().length() > MOST_BYTES) {
            throw damaged(file);
        }
        JsonNode tree = Blame.on(file, () -> {
            JsonNode parsed = Json.parse(Text.decode(Text.readAtMost(file, MOST_BYTES)));
            Fields.requireFormat(parsed, "a checkpoint", VERSION);
            return parsed;
        });
        tree.path("islands").findValues("genome").forEach(genome -> {
            if (genome instanceof ObjectNode object && !object.has("visits")) {
                object.putArray("visits");
            }
        });
        try {
            Stored stored = Json.MAPPER
                    .copy()
                    .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                    .readerFor(Stored.class)
                    .with(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(tree);
            return new SearchState(
                    stored.spec(),
                    stored.seconds(),
                    map(stored.islands(), StoredIsland::toIsland),
                    map(stored.history(), step -> new Design.Step(step.generation(), step.esN0Db())));
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    static InvalidInputException damaged(Path file) {
        return new InvalidInputException(
                "%s is not a whole checkpoint; restore it from a copy, or start the search again", file);
    }

    private static <A, B> List<B> map(List<A> values, Function<A, B> change) {
        return values.stream().map(change).toList();
    }

    /** The file that holds the counts of the race and of the final measurement while they run. */
    static Path countsBeside(Path checkpoint) {
        return checkpoint.resolveSibling(checkpoint.getFileName() + ".counts");
    }

    /** Saves the counts if the work is stopped, and deletes them once it is done. */
    static <T> T whileCounting(Journal journal, @Nullable Path counts, Supplier<T> work) {
        T result;
        try (journal) {
            result = work.get();
        }
        if (counts != null) {
            AtomicFiles.delete(counts);
        }
        return result;
    }
}
