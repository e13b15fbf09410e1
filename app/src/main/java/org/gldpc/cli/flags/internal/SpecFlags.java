package org.gldpc.cli.flags.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gldpc.code.InvalidInputException;
import org.gldpc.design.DesignSpec;
import org.gldpc.design.Designer;
import org.gldpc.format.CodeFiles;
import org.gldpc.format.FamilyFiles;
import org.gldpc.format.internal.Json;
import org.gldpc.report.internal.DesignFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to design: a spec file, and the flags that override it. */
@Subject("The spec")
public final class SpecFlags {
    @Parameters(paramLabel = "SPEC", arity = "0..1", description = "A design spec, in YAML or JSON. Flags override it.")
    @Nullable
    public Path file;

    @Option(
            names = "--n",
            paramLabel = "N",
            split = ",",
            description = "The bits sent. Several lengths, as in 1200,1500,2000, design a family.")
    public List<Integer> n = new ArrayList<>();

    @Option(names = "--k", paramLabel = "K", description = "The information bits.")
    @Nullable
    public Integer k;

    @Mixin
    public ChannelFlags channel;

    @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
    @Nullable
    public Long seed;

    @Option(
            names = "--generations",
            paramLabel = "G",
            description = "End the search after this many generations, whatever the spec's minutes.")
    @Nullable
    public Integer generations;

    @Option(names = "--minutes", paramLabel = "M", description = "End the search after this long; simulation follows.")
    @Nullable
    public Double minutes;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override any key of the spec, as in --set check=spc or --set decoder.iterations=[10,50].")
    public Map<String, String> keys = new LinkedHashMap<>();

    /** A run that is resumed may leave the spec to its checkpoint. */
    public DesignSpec spec(boolean resume, @Nullable Path out) {
        Map<String, @Nullable Object> overrides = new LinkedHashMap<>();
        keys.forEach((key, value) -> overrides.put(key, valueOf(value)));
        if (generations != null) {
            // A run of so many generations must be repeatable, whatever the spec's clock says.
            overrides.put("search.generations", generations);
            overrides.put("search.minutes", null);
        }
        Optional.ofNullable(minutes).ifPresent(value -> overrides.put("search.minutes", value));
        if (!n.isEmpty()) {
            overrides.put("n", n.size() == 1 ? n.get(0) : n);
        }
        Optional.ofNullable(k).ifPresent(value -> overrides.put("k", value));
        Optional.ofNullable(seed).ifPresent(value -> overrides.put("search.seed", value));
        Optional.ofNullable(channel.channel).ifPresent(value -> overrides.put("channel", value));
        Optional.ofNullable(channel.modulation).ifPresent(value -> overrides.put("modulation", value));
        Optional.ofNullable(channel.demapper).ifPresent(value -> overrides.put("demapper", value));
        Optional.ofNullable(channel.interleaver).ifPresent(value -> overrides.put("interleaver", value));
        if (file != null) {
            return DesignSpec.read(file, overrides);
        }
        if (resume && out != null && Files.exists(new DesignFiles(out).checkpoint())) {
            return DesignSpec.parse(
                    Designer.specOf(new DesignFiles(out).checkpoint()).toJson(), overrides);
        }
        if (!overrides.containsKey("n") || !overrides.containsKey("k")) {
            throw new InvalidInputException(
                    "say what to design: a SPEC file, or --n N --k K%s",
                    resume ? ", or the --out folder that holds a checkpoint" : "");
        }
        return DesignSpec.parse(
                "{}", overrides, name -> CodeFiles.read(Path.of(name)), name -> FamilyFiles.read(Path.of(name)));
    }

    /** JSON, or else text. */
    private static Object valueOf(String text) {
        try {
            return Json.parse(text);
        } catch (InvalidInputException notJson) {
            return text;
        }
    }
}
