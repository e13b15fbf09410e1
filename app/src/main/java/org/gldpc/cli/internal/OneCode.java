package org.gldpc.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gldpc.catalog.Catalog;
import org.gldpc.cli.flags.internal.MatrixFlags;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.evolution.Ensemble;
import org.gldpc.family.Family;
import org.gldpc.format.FamilyFiles;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.Text;
import org.gldpc.query.internal.CodeRequest;
import org.gldpc.query.internal.Request;
import org.gldpc.study.internal.CodeSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The CODE of a command that takes one. */
public final class OneCode extends MatrixFlags {
    @Parameters(paramLabel = "CODE", arity = "0..1", description = CODE)
    @Nullable
    public String name;

    public Code get(Action action) {
        CodeRequest request = action.codeRequest();
        return request.finish(asRead(request));
    }

    /** The degree distribution that stands in its place. */
    public Ensemble ensemble(Request request) {
        if (name != null) {
            throw new InvalidInputException("--lambda and --rho stand in the place of a CODE; give one or the other");
        }
        return request.evolution().ensemble();
    }

    /** The whole family, if it names one and no member. */
    public Optional<Family> asFamily(Action action) {
        String given = name;
        if (given == null || given.equals("-") || action.request().options().has("member")) {
            return Optional.empty();
        }
        if (isCatalogName(given)) {
            return Optional.of(given).filter(text -> !text.contains(":")).map(Catalog::family);
        }
        return Optional.of(Path.of(given))
                .filter(file -> Files.isRegularFile(file) && FamilyJson.looksLikeFamily(Text.readAll(file)))
                .map(FamilyFiles::read);
    }

    public List<CodeSource> sources() {
        return sources(Stream.ofNullable(name).toList());
    }

    public Code asRead(Action action) {
        return asRead(action.codeRequest());
    }

    public Code asRead(CodeRequest request) {
        return sources().get(0).reader().apply(request);
    }
}
