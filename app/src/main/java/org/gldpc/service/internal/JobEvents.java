package org.gldpc.service.internal;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.gldpc.format.internal.Json;

/** A job's progress as server-sent events. */
final class JobEvents {
    static final int MOST_STREAMS = 32;
    private static final long EVENT_MILLIS = 400;

    private final Semaphore streams = new Semaphore(MOST_STREAMS);

    /** Sends the job whenever it has changed, until it ends. A comment in between shows when the client has gone. */
    void send(Context context, Supplier<Job> latest) throws InterruptedException {
        Job job = latest.get();
        if (!streams.tryAcquire()) {
            throw new Refusal(429, "%d event streams are open, which is the limit; poll the job instead", MOST_STREAMS);
        }
        try {
            OutputStream stream = context.contentType("text/event-stream; charset=utf-8")
                    .res()
                    .getOutputStream();
            for (Job sent = null; sent == null || sent.state().isActive(); sent = job, job = latest.get()) {
                stream.write((job.equals(sent) ? ":\n\n" : "data: " + Json.tree(job) + "\n\n")
                        .getBytes(StandardCharsets.UTF_8));
                stream.flush();
                Thread.sleep(job.state().isActive() ? EVENT_MILLIS : 0);
            }
        } catch (IOException | Refusal goneOrDeleted) {
            context.status(200);
        } finally {
            streams.release();
        }
    }
}
