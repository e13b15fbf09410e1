package org.gldpc.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gldpc.format.internal.AtomicFiles;
import org.gldpc.format.internal.Json;

/** Concurrent clients against a server of its own, on loopback, beside a long design and short jobs of every other kind. Each client waits a second between requests, as a busy person would. */
final class LoadTest {
    private static final int PAUSE_MILLIS = 1000;
    private static final int MEMORY_SAMPLES = 6;

    private static final int SHORT_JOB_EVERY_SECONDS = 8;
    private static final List<String> SHORT_JOBS = Stream.of(
                    "'simulate', 'code': 'nr:264,66', 'iterations': 10, 'bler': 0.001",
                    "'compare', 'codes': ['cw:256,64', 'nr:264,66'], 'iterations': 10, 'bler': 0.01",
                    "'tune', 'code': 'nr:264,66', 'iterations': 5, 'minutes': 0.05",
                    "'distance', 'code': 'ccsds-tc:128,64', 'minutes': 0.03",
                    "'floor', 'code': 'ccsds-tc:128,64', 'iterations': 10, 'ebN0': 6.5, 'minutes': 0.05")
            .map(rest -> ("{'kind': " + rest + "}").replace('\'', '"'))
            .toList();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
    private final String address;

    private record Reply(String kind, int status, double seconds) {}

    private LoadTest(String address) {
        this.address = address;
    }

    /** The arguments are the launcher, the clients and the seconds. */
    public static void main(String[] arguments) throws Exception {
        Path data = Files.createTempDirectory("gldpc-load");
        ProcessBuilder builder = new ProcessBuilder(
                        arguments[0], "serve", "--port", "0", "--json", "--data", data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("GLDPC_TOKEN");
        Process server = builder.start();
        boolean passed;
        try {
            String address = Json.parse(
                            server.inputReader(StandardCharsets.UTF_8).readLine())
                    .path("address")
                    .asText();
            passed = new LoadTest(address)
                    .run(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]), server.pid());
        } finally {
            server.destroy();
            server.waitFor();
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder()).forEach(AtomicFiles::delete);
            }
        }
        System.exit(passed ? 0 : 1);
    }

    private boolean run(int clients, int seconds, long pid) throws Exception {
        String job = "api/jobs/"
                + Json.parse(send("api/jobs", "{\"n\": 5760, \"k\": 2880, \"search\": {\"minutes\": 1000}}")
                                .body())
                        .path("id")
                        .asText();
        List<List<String>> requests = List.of(
                List.of("threshold", "api/threshold", "{\"code\": \"3 3\", \"iterations\": 20}"),
                List.of("evolve", "api/evolve", "{\"code\": \"ar4ja:1/2\", \"ebN0\": 1.5, \"iterations\": 20}"),
                List.of("info", "api/info", "{\"code\": \"nr:264,66\"}"),
                List.of("one job", job, ""),
                List.of("the list", "api/jobs", ""),
                List.of("the page", "", ""));
        ScheduledExecutorService submitter = Executors.newSingleThreadScheduledExecutor();
        while (Json.parse(send(job, "").body()).at("/progress/generation").asInt() < 10) {
            Thread.sleep(PAUSE_MILLIS);
        }
        Iterator<String> turns =
                Stream.generate(() -> SHORT_JOBS).flatMap(List::stream).iterator();
        submitter.scheduleWithFixedDelay(
                () -> record(List.of("a short job", "api/jobs", turns.next())),
                0,
                SHORT_JOB_EVERY_SECONDS,
                TimeUnit.SECONDS);
        ScheduledExecutorService pool = Executors.newScheduledThreadPool(clients);
        for (int i = 0; i < clients; i++) {
            SplittableRandom random = new SplittableRandom(i);
            pool.scheduleWithFixedDelay(
                    () -> record(requests.get(random.nextInt(requests.size()))),
                    random.nextInt(PAUSE_MILLIS),
                    PAUSE_MILLIS,
                    TimeUnit.MILLISECONDS);
        }
        List<Long> memory = new ArrayList<>();
        for (int sample = 0; sample < MEMORY_SAMPLES; sample++) {
            Thread.sleep(1000L * seconds / MEMORY_SAMPLES);
            memory.add(Long.parseLong(Programs.output(List.of("ps", "-o", "rss=", "-p", Long.toString(pid)))
                            .strip())
                    >> 10);
        }
        submitter.shutdown();
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.MINUTES);
        Programs.print("| request | count | median, ms | 99%%, ms | most, ms |\n|---|---|---|---|---|");
        for (List<String> request : requests) {
            double[] millis = replies.stream()
                    .filter(reply -> reply.kind().equals(request.get(0)))
                    .mapToDouble(reply -> 1e3 * reply.seconds())
                    .sorted()
                    .toArray();
            if (millis.length > 0) {
                Programs.print(
                        "| %s | %d | %.0f | %.0f | %.0f |",
                        request.get(0),
                        millis.length,
                        millis[millis.length / 2],
                        millis[millis.length * 99 / 100],
                        millis[millis.length - 1]);
            }
        }
        Programs.print(
                "\njobs by kind and state: %s",
                Json.parse(send("api/jobs?limit=100", "").body())
                        .path("jobs")
                        .valueStream()
                        .collect(Collectors.groupingBy(
                                one -> one.path("kind").asText() + " "
                                        + one.path("state").asText(),
                                TreeMap::new,
                                Collectors.counting())));
        JsonNode state = Json.parse(send(job, "").body());
        Programs.print(
                "\nstatuses: %s\nresident memory over the run, MB: %s\nthe job is %s, at generation %s",
                replies.stream().collect(Collectors.groupingBy(Reply::status, Collectors.counting())),
                memory,
                state.path("state").asText(),
                state.at("/progress/generation"));
        return replies.stream().allMatch(reply -> reply.status() > 0 && reply.status() < 500);
    }

    private void record(List<String> request) {
        long start = System.nanoTime();
        int status;
        try {
            status = send(request.get(1), request.get(2)).statusCode();
        } catch (IOException | InterruptedException noReply) {
            status = 0;
        }
        replies.add(new Reply(request.get(0), status, (System.nanoTime() - start) / 1e9));
    }

    private HttpResponse<String> send(String path, String body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path));
        return client.send(
                (body.isEmpty() ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
