package org.gldpc.parallel;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;

/** Runs independent tasks. No result of gldpc depends on how many workers there are, or where. */
public interface Workers extends AutoCloseable {
    /** A pool of threads in this process. */
    static Workers threads(int count) {
        return new ThreadWorkers(count);
    }

    /** How many tasks can run at once. */
    int parallelism();

    /** How long each worker should be busy with a batch for the cost of starting it not to matter. */
    Duration batchTime();

    /**
     * Returns the results in the order of the tasks.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its interrupt status stays set
     */
    <T extends Serializable> List<T> run(List<? extends Task<T>> tasks);

    @Override
    void close();

    /** A piece of work that is a small value in and a small value out. */
    interface Task<T extends Serializable> extends Serializable {
        /** Does the work. */
        T run();
    }
}
