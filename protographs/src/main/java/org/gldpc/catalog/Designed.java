package org.gldpc.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.format.internal.CodeJson;
import org.gldpc.format.internal.Resources;
import org.gldpc.input.internal.Names;

/** The kinds of code for one rate that gldpc designed for its catalog. */
enum Designed {
    CW("a lifted CW-GLDPC code designed by gldpc, at no more than 5G's cost", "", "6000,5280", "5760,2880", "256,64"),
    CW_TUNED(
            "a CW-GLDPC code with its own tuned decoder, at no more than the work of 10 iterations of 5G",
            " --set decoder.tuned=true",
            "6000,5280",
            "5760,2880",
            "256,64"),
    CW_DEEP("the protograph of cw:N,K, with shifts that lower its floor", " --set floor=1e-9", "6000,5280"),
    CW_DEEP_TUNED(
            "a CW-GLDPC code with its own tuned decoder, and a lower floor than cw-tuned:N,K",
            " --set decoder.tuned=true --set floor=1e-9",
            "6000,5280",
            "5760,2880"),
    CW_V3(
            "a CW-GLDPC code with its own tuned decoder, held to the floor of 5G at no more than the work of 10 of its iterations",
            " --set decoder.tuned=true",
            "6000,5280",
            "5760,2880",
            "256,64");

    private final String description;
    private final String flags;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> sizes;

    Designed(String description, String flags, String... sizes) {
        this.description = description;
        this.flags = flags;
        this.sizes = List.of(sizes);
    }

    /** Every kind's name, as alternatives of a pattern. */
    static String kinds() {
        return Arrays.stream(values()).map(Designed::toString).collect(Collectors.joining("|"));
    }

    List<Catalog.Entry> entries() {
        return sizes.stream()
                .map(size -> new Catalog.Entry(
                        this + ":" + size,
                        this + ":" + size,
                        description,
                        successor()
                                .filter(kind -> kind.sizes.contains(size))
                                .map(kind -> kind + ":" + size)
                                .orElse(null)))
                .toList();
    }

    private Optional<Designed> successor() {
        return switch (this) {
            case CW -> Optional.of(CW_DEEP);
            case CW_TUNED, CW_DEEP_TUNED -> Optional.of(CW_V3);
            case CW_DEEP, CW_V3 -> Optional.empty();
        };
    }

    Code get(int n, int k) {
        if (!sizes.contains(n + "," + k)) {
            throw new InvalidInputException(
                    "the catalog has no %1$s:%2$d,%3$d, only %1$s:%4$s; design it with `gldpc optimize --n %2$d --k %3$d%5$s`",
                    this, n, k, String.join(", " + this + ":", sizes), flags);
        }
        return CodeJson.parse(Resources.text(Catalog.class, this + "-" + n + "-" + k + ".json"));
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
