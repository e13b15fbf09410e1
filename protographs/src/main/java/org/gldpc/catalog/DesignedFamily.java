package org.gldpc.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gldpc.family.Family;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.Resources;
import org.gldpc.input.internal.Names;

/** The rate-compatible families that gldpc designed for its catalog. */
enum DesignedFamily {
    CW_FAMILY("cw-family", "a rate-compatible family of CW checks"),
    SPC_FAMILY("spc-family", "a rate-compatible family of plain parity checks"),
    SPC_DEEP_FAMILY("spc-deep-family", "a rate-compatible family of plain parity checks, with a floor as low as 5G's"),
    CW_FAMILY_V3("cw-family-v3", "a rate-compatible family of CW checks, held to the floor of 5G"),
    SIXTH_GENERATION("6g-candidate", "our proposal for 3GPP's third base graph, which is no standard's code");

    private static final Map<DesignedFamily, Family> READ = new ConcurrentHashMap<>();

    private final String name;
    private final String description;

    DesignedFamily(String name, String description) {
        this.name = name;
        this.description = description;
    }

    static DesignedFamily named(String name) {
        return Names.parse(List.of(values()), DesignedFamily::toString, "the family", name);
    }

    static String names(String between) {
        return Arrays.stream(values()).map(DesignedFamily::toString).collect(Collectors.joining(between));
    }

    Catalog.Entry entry() {
        String range = this == SIXTH_GENERATION
                ? "K from 4224 to 8448, rates from 2/3 to 0.925"
                : "K from 3840 to 8448, rates from 1/3 to 8/9";
        return new Catalog.Entry(
                name + ":N,K",
                name + ":7920,5280",
                description + ": " + range + ", at no more than the cost of 5G's first base graph",
                this == CW_FAMILY ? CW_FAMILY_V3 + ":N,K" : null);
    }

    Family get() {
        return READ.computeIfAbsent(this, absent -> FamilyJson.parse(Resources.text(Catalog.class, name + ".json")));
    }

    @Override
    public String toString() {
        return name;
    }
}
