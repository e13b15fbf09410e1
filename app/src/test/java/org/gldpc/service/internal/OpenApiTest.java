package org.gldpc.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gldpc.format.internal.Json;
import org.gldpc.parallel.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    private JsonNode description;

    @Test
    @Tag("slow")
    void theDescriptionHasExactlyTheRoutesAndEveryReplyFitsIt(@TempDir Path data) throws Exception {
        try (Workers workers = Workers.threads(2);
                Service service = Client.start(data, workers, null)) {
            Client client = new Client(service.address());
            description = client.get("/api/openapi.json");
            String done = client.submit(Client.QUICK_JOB);
            client.await(done, "done");
            String family = client.submit(Client.FAMILY_JOB);
            client.await(family, "done");
            List<String> described = new ArrayList<>();
            for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
                for (String method : Stream.of("get", "post", "delete")
                        .filter(path.getValue()::has)
                        .toList()) {
                    described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey());
                    boolean changesAJob = path.getKey().contains("jobs/{id}") && !method.equals("get");
                    String job = changesAJob
                            ? client.submit(Client.ENDLESS_JOB)
                            : path.getKey().endsWith("family") ? family : done;
                    if (path.getKey().endsWith("resume")) {
                        client.send("POST", job + "/cancel", "");
                    }
                    check(
                            client,
                            method.toUpperCase(Locale.ROOT),
                            path.getKey(),
                            job,
                            path.getValue().get(method));
                    if (changesAJob || path.getKey().equals("/api/jobs")) {
                        client.get("/api/jobs").get("jobs").findValuesAsText("id").stream()
                                .filter(id -> !done.endsWith(id) && !family.endsWith(id))
                                .forEach(id -> client.send("DELETE", "/api/jobs/" + id, ""));
                    }
                }
            }
            assertThat(service.server.unsafe.internalRouter.allHttpHandlers().stream()
                            .map(route -> route.endpoint.method + " " + route.endpoint.path)
                            .filter(route -> route.contains(" /api/")))
                    .containsExactlyInAnyOrderElementsOf(described);
        }
    }

    private void check(Client client, String method, String path, String job, JsonNode operation) {
        JsonNode request = operation.at("/requestBody/content/application~1json");
        if (request.has("example")) {
            assertFits(request.get("schema"), request.get("example"));
        }
        HttpResponse<String> reply = client.send(
                method,
                path.replace("/api/jobs/{id}", job)
                        .replace(
                                "codes/{id}",
                                "codes/"
                                        + client.get("/api/codes")
                                                .path(0)
                                                .path("id")
                                                .asText()),
                request.path("example").toString());
        assertThat(operation.get("responses").has("" + reply.statusCode()))
                .as("%s %s: %s", method, path, reply.body())
                .isTrue();
        assertFits(operation.at("/responses/" + reply.statusCode()), reply);
        assertFits(
                operation.at("/responses/default"),
                client.send(method, path.replace("{id}", "none"), "", "Origin", "null"));
    }

    private void assertFits(JsonNode response, HttpResponse<String> reply) {
        JsonNode content = (response.has("$ref")
                        ? description.at(response.get("$ref").asText().substring(1))
                        : response)
                .path("content");
        if (content.isMissingNode()) {
            assertThat(reply.body()).isEmpty();
            return;
        }
        JsonNode described = content.get(
                reply.headers().firstValue("Content-Type").orElseThrow().split(";")[0]);
        assertThat(described).as("%s", reply).isNotNull();
        if (described.has("schema")) {
            assertFits(described.get("schema"), Json.parse(reply.body()));
        }
    }

    private void assertFits(JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.<ObjectNode>deepCopy().set("components", description.get("components"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(whole)
                        .validate(value))
                .isEmpty();
    }
}
