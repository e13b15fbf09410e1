package org.gldpc.service.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.channel.internal.Fading;
import org.gldpc.code.Check;
import org.gldpc.code.Code;
import org.gldpc.code.DecoderPlan;
import org.gldpc.code.Row;
import org.gldpc.code.Rule;
import org.gldpc.evolution.Ensemble;
import org.gldpc.evolution.internal.Evolver;
import org.gldpc.format.internal.DecoderFields;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Text;
import org.gldpc.input.internal.Limits;
import org.gldpc.query.internal.CatalogChoice;
import org.gldpc.query.internal.CodeInfo;
import org.gldpc.query.internal.CodeRequest;
import org.gldpc.query.internal.CoreInfo;
import org.gldpc.query.internal.EvolutionRequest;
import org.gldpc.query.internal.Exports;
import org.gldpc.query.internal.Request;

/** The routes that answer at once, as the commands of their names do. */
record QueryRoutes(QueryThreads threads) {
    /** Work is edges times iterations times bins squared, times the evolutions run; some 1e11 take a second. */
    private static final double SMALL_WORK = 1e11;

    private static final double MOST_WORK = 1e13;
    private static final int EVOLUTIONS_IN_THRESHOLD = 10;
    private static final int THRESHOLDS_IN_BEST_ALPHA = 4;
    private static final int MOST_FRAMES = 64;
    private static final double MOST_DECODED_EDGES = 2e8;
    private static final int SMALL_COST = 30_000;

    private static final List<String> EXPORT_KEYS = Stream.concat(
                    CodeRequest.KEYS.stream(),
                    Stream.of(
                            "to",
                            "iterations",
                            "alpha",
                            "offset",
                            "bits",
                            "llrStep",
                            "frames",
                            "trace",
                            "lanes",
                            "depth",
                            "stop",
                            "noEarlyStop"))
            .toList();

    private static final List<String> HARDWARE_KEYS = Stream.of(CodeRequest.KEYS, DecoderFields.KEYS, CoreInfo.KEYS)
            .flatMap(List::stream)
            .toList();

    void addTo(RoutesConfig routes) {
        routes.post(
                "/api/hardware",
                context -> Http.json(
                        context,
                        answer(
                                context,
                                HARDWARE_KEYS,
                                0,
                                (request, code) -> CoreInfo.of(request.core(code), request.options()))));
        routes.post(
                "/api/threshold",
                context -> Http.json(
                        context,
                        answer(
                                context,
                                EvolutionRequest.THRESHOLD_KEYS,
                                EVOLUTIONS_IN_THRESHOLD,
                                QueryRoutes::threshold)));
        routes.post(
                "/api/evolve",
                context -> Http.json(context, answer(context, EvolutionRequest.EVOLVE_KEYS, 1, QueryRoutes::evolve)));
        routes.post(
                "/api/info",
                context ->
                        Http.json(context, answer(context, CodeRequest.KEYS, 0, (request, code) -> CodeInfo.of(code))));
        routes.post(
                "/api/export",
                context -> answer(context, EXPORT_KEYS, 0, QueryRoutes::export).send(context));
        routes.get("/api/catalog", context -> Http.json(context, catalog(context)));
        routes.post("/api/shifts", context -> NewEdges.answer(context, threads));
    }

    private static ObjectNode threshold(Request request, Code code) {
        EvolutionRequest asked = request.evolution();
        return asked.toJson(request.namesEnsemble() ? asked.threshold(asked.ensemble()) : asked.threshold(code));
    }

    private static ObjectNode evolve(Request request, Code code) {
        EvolutionRequest asked = request.evolution();
        return asked.toJson(
                request.namesEnsemble()
                        ? asked.evolve(asked.ensemble(), request.plan())
                        : asked.evolve(code, request.plan(code)));
    }

    private Object catalog(Context context) {
        if (context.queryParam("n") == null && context.queryParam("k") == null) {
            return Catalog.entries();
        }
        int n = JobRoutes.parameter(context, "n", 0, 2, Limits.LIFTED_BITS);
        int k = JobRoutes.parameter(context, "k", 0, 1, Limits.LIFTED_BITS);
        return threads.run(false, () -> CatalogChoice.of(n, k));
    }

    private static Export export(Request request, Code code) {
        Exports kind = Exports.named("to", request.options().text("to", "json"));
        if (kind.format() == null) {
            int frames = request.options().integer("frames", Exports.USUAL_FRAMES, 1, MOST_FRAMES);
            if ((double) frames * planOf(request, code).work(code) > MOST_DECODED_EDGES) {
                throw new FieldException(
                        "frames",
                        "that many frames and iterations are more than the service decodes for a query; ask for fewer, or use the command line");
            }
        }
        return Export.of(kind, code, () -> kind.render(code, request));
    }

    /** For sizing a query up, so without its notes. */
    private static DecoderPlan planOf(Request request, Code code) {
        return request.namesDecoder() ? request.described() : request.plan(code);
    }

    private <T> T answer(Context context, List<String> keys, int evolutions, BiFunction<Request, Code, T> query)
            throws IOException {
        byte[] body = Http.body(context);
        List<String> notes = Collections.synchronizedList(new ArrayList<>());
        Parsed parsed = threads.run(body.length < QueryThreads.SMALL_BODY, () -> parse(body, keys, notes::add));
        Code read = parsed.read();
        boolean lifts = Bodies.lifts(read, parsed.codeRequest());
        double work = evolutions == 0 ? 0 : work(parsed.request(), read, evolutions);
        if (work > MOST_WORK) {
            throw new FieldException(
                    "iterations",
                    "%d edges, %d iterations and %d bins are %.1f times the work that the service allows a query; ask for fewer iterations or a coarser step, or use the command line",
                    read.edges(),
                    planOf(parsed.request(), read).passes().size(),
                    Evolver.gridOf(
                                    planOf(parsed.request(), read),
                                    parsed.request().channel(),
                                    parsed.request().evolution().grid())
                            .bins(),
                    work / MOST_WORK);
        }
        long cost = Bodies.requireCost(read, parsed.codeRequest());
        T answer = threads.run(
                work <= SMALL_WORK
                        && hasCheapChannel(parsed.request(), read)
                        && cost <= SMALL_COST
                        && !lifts
                        && !parsed.request().options().text("to", "").strip().matches("(?i)vectors|verilog|generator"),
                () -> query.apply(parsed.request(), parsed.codeRequest().finish(read)));
        Http.addNotes(context, notes);
        return answer;
    }

    /** The densities of a fading channel, or of repeated bits, take a second or so by themselves. */
    private static boolean hasCheapChannel(Request request, Code code) {
        return Fading.of(request.channel()) == null && code.repeatedBits() == 0;
    }

    /** A code that takes about as long to evolve: a term takes up to two steps for each bit of its degree, and an edge some three. */
    private static Code asDearAs(Ensemble ensemble) {
        int steps = Stream.of(ensemble.lambda(), ensemble.rho())
                .flatMap(side -> side.keySet().stream())
                .mapToInt(degree -> Integer.SIZE - Integer.numberOfLeadingZeros(degree))
                .sum();
        int edges = 2 + steps / 2;
        return Code.builder(
                        edges,
                        List.of(Row.of(Check.SPC, IntStream.range(0, edges).toArray())))
                .build();
    }

    private static double work(Request request, Code code, int evolutions) {
        DecoderPlan plan = planOf(request, code);
        return (double) plan.work(code)
                / code.cost()
                * code.edges()
                * Math.pow(
                        Evolver.gridOf(
                                        plan,
                                        request.channel(),
                                        request.evolution().grid())
                                .bins(),
                        2)
                * evolutions
                * (request.decoder().rule() == Rule.SUM_PRODUCT ? 2 : 1)
                * (request.wantsBestAlpha() ? THRESHOLDS_IN_BEST_ALPHA : 1);
    }

    private static Parsed parse(byte[] body, List<String> keys, Consumer<String> notes) {
        Fields fields = Fields.of(
                Json.parse(Text.decode(body)),
                Stream.concat(Stream.of("code", "codeBase64"), keys.stream()).toArray(String[]::new));
        CodeRequest codeRequest = new CodeRequest(fields, notes);
        codeRequest.readOptions();
        Request request = new Request(fields, notes);
        Code read = request.namesEnsemble()
                ? asDearAs(request.evolution().ensemble())
                : Bodies.codeOf(fields).reader().apply(codeRequest);
        return new Parsed(request, codeRequest, read);
    }

    private record Parsed(Request request, CodeRequest codeRequest, Code read) {}
}
