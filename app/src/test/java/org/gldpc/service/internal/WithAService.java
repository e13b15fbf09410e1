package org.gldpc.service.internal;

import java.nio.file.Path;
import org.gldpc.parallel.Workers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a service of its own, and a client of it. */
abstract class WithAService {
    @TempDir
    Path data;

    final Workers workers = Workers.threads(2);
    Service service;
    Client client;

    @BeforeEach
    void start() {
        service = Client.start(data, workers, null);
        client = new Client(service.address());
    }

    @AfterEach
    void stop() {
        service.close();
        workers.close();
    }
}
