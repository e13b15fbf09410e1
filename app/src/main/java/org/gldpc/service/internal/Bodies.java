package org.gldpc.service.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import org.gldpc.catalog.Catalog;
import org.gldpc.code.Code;
import org.gldpc.code.InvalidInputException;
import org.gldpc.format.internal.FieldException;
import org.gldpc.format.internal.Fields;
import org.gldpc.query.internal.CodeRequest;
import org.gldpc.study.internal.CodeSource;

/** The codes in the body of a request. None is ever a path. */
final class Bodies {
    private static final int MOST_COST = 1_000_000;

    private Bodies() {}

    /** The one under code or codeBase64. */
    static CodeSource codeOf(Fields fields) {
        return fields.has("codeBase64")
                ? new CodeSource(
                        "",
                        false,
                        request -> fields.about(
                                "codeBase64", () -> request.ofContent(base64(fields.text("codeBase64", "")))))
                : codeOf(fields, "code", fields.raw("code"));
    }

    /** A code object, a matrix, a catalog name or the text of a file, which stands under this key. */
    static CodeSource codeOf(Fields fields, String key, JsonNode code) {
        String text = code.isTextual() ? code.asText() : code.toString();
        return new CodeSource(
                text.strip(), Catalog.isName(text), request -> fields.about(key, () -> request.ofText(text)));
    }

    private static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("it is not base64; send text as \"code\"");
        }
    }

    /** Whether the options lift a code that was read. */
    static boolean lifts(Code read, CodeRequest request) {
        return request.changes().lifting() > 1 && read.lifting() == 1;
    }

    /** The cost that a code will have, which is refused before it is lifted if it is too high for a shared server. */
    static long requireCost(Code read, CodeRequest request) {
        long cost = lifts(read, request) ? read.cost() * request.changes().lifting() : read.cost();
        if (cost > MOST_COST) {
            throw new FieldException(
                    "code",
                    "the code has %d lifted edges, and the service takes at most %d; use the command line",
                    cost,
                    MOST_COST);
        }
        return cost;
    }
}
