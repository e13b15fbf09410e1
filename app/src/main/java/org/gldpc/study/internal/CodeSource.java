package org.gldpc.study.internal;

import java.util.Optional;
import java.util.function.Function;
import org.gldpc.catalog.Catalog;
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
    Code read(Request request) {
        CodeRequest reading = new CodeRequest(request.options(), request.notes());
        return reading.finish(reader.apply(reading));
    }

    /** Among several, a lifted code of the catalog is whole as it is, and the options for reading are meant for the others. */
    Code readAmongOthers(Request request) {
        CodeRequest reading = new CodeRequest(request.options(), request.notes());
        Code code = Optional.of(name)
                .filter(text -> isInCatalog && text.contains(":"))
                .map(Catalog::get)
                .filter(Code::isLifted)
                .map(one -> NrCodes.isStandard(one) ? reading.inVersion(one) : one)
                .map(reading::viewed)
                .orElseGet(() -> read(request));
        ParityChecks.requireLifted(code);
        return code;
    }
}
