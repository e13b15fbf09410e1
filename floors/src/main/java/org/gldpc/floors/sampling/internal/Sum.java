package org.gldpc.floors.sampling.internal;

import java.io.Serializable;

/** Independent terms, most of them 0, and how sure their mean is. */
public record Sum(long count, double total, double squares) implements Serializable {
    public static final Sum EMPTY = new Sum(0, 0, 0);

    Sum plus(Sum other) {
        return new Sum(count + other.count, total + other.total, squares + other.squares);
    }

    /** With one of its zeros replaced by a term. */
    public Sum with(double term) {
        return new Sum(count, total + term, squares + term * term);
    }

    public Sum withZeros(long more) {
        return new Sum(count + more, total, squares);
    }

    Sum times(double factor) {
        return new Sum(count, total * factor, squares * factor * factor);
    }

    public double mean() {
        return count == 0 ? 0 : total / count;
    }

    /** That of the mean. */
    double variance() {
        return count == 0 ? 0 : Math.max(0, squares / count - mean() * mean()) / count;
    }

    /** How many equal terms would be as sure. */
    public double effectiveTerms() {
        return squares == 0 ? 0 : total * total / squares;
    }
}
