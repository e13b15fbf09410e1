package org.gldpc.design;

/** Hears how a design is going, on the thread that runs it. */
public interface DesignListener {
    /** Called every second or so during the search. */
    default void searched(SearchProgress progress) {}

    /** Called with a line that says what is being done, after the search. */
    default void working(String activity) {}
}
