package org.gldpc.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gldpc.catalog.internal.NrCodes;
import org.gldpc.code.Code;
import org.gldpc.code.internal.ParityChecks;
import org.gldpc.query.internal.CodeRequest;
import org.gldpc.query.internal.Request;

/**
 * A code that a user has named, not yet read.
 *
 * @param name what stands for it on a command line
 * @param isInCatalog whether that is a name of the catalog
 * @param reader gives the code as its file or the catalog has it
 */
public record CodeSource(String name, boolean isInCatalog, Function<CodeRequest, Code> reader) {
    /** The code as the request's options make it. */
    public Code read(Request request) {
        CodeRequest reading = new CodeRequest(request.options(), request.notes());
        return reading.finish(reader.apply(reading));
    }

    /** Among several, a lifted code of the catalog is whole as it is, and the options for reading are meant for the others. */
    Code readAmongOthers(Request request, boolean isLast) {
        CodeRequest reading = new CodeRequest(request.options(), request.notes());
        Code code = Optional.of(name)
                .filter(text -> isInCatalog && text.contains(":"))
                .map(reading::named)
                .filter(Code::isLifted)
                .map(one -> NrCodes.isStandard(one) ? reading.changes().inVersion(one) : one)
                .map(reading.changes()::viewed)
                .orElseGet(() -> reading.changes().applied(reader.apply(reading)));
        ParityChecks.requireLifted(code);
        return reading.ordered(
                code,
                isLast && request.options().has(CodeRequest.BASELINE_ORDER) ? CodeRequest.BASELINE_ORDER : "order");
    }

    /** Some codes, of which the last is the baseline. */
    static List<Code> readAll(List<CodeSource> sources, Request request) {
        return IntStream.range(0, sources.size())
                .mapToObj(i -> sources.get(i).readAmongOthers(request, i + 1 == sources.size()))
                .toList();
    }
}
