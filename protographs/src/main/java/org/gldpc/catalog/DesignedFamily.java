package org.gldpc.catalog;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gldpc.code.internal.Names;
import org.gldpc.family.Family;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.Resources;

/** The rate-compatible families that gldpc designed for its catalog. */
enum DesignedFamily {
    CW_FAMILY("a rate-compatible family of CW checks"),
    SPC_FAMILY("a rate-compatible family of plain parity checks"),
    SPC_DEEP_FAMILY("a rate-compatible family of plain parity checks, with a floor as low as 5G's");

    private static final Map<DesignedFamily, Family> READ = new ConcurrentHashMap<>();

    private final String description;

    DesignedFamily(String description) {
        this.description = description;
    }

    static String names(String between) {
        return Arrays.stream(values()).map(DesignedFamily::toString).collect(Collectors.joining(between));
    }

    Catalog.Entry entry() {
        return new Catalog.Entry(
                this + ":N,K",
                this + ":7920,5280",
                description + ": K from 3840 to 8448, rates from 1/3 to 8/9, at no more than 5G's cost");
    }

    Family get() {
        return READ.computeIfAbsent(this, absent -> FamilyJson.parse(Resources.text(Catalog.class, this + ".json")));
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
