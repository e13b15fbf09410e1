package org.gldpc.format;

import java.nio.file.Path;
import org.gldpc.code.internal.Blame;
import org.gldpc.family.Family;
import org.gldpc.format.internal.AtomicFiles;
import org.gldpc.format.internal.FamilyJson;
import org.gldpc.format.internal.Json;
import org.gldpc.format.internal.Text;

/** Reads and writes family files. One that is malformed, inconsistent or past a limit gives an {@link org.gldpc.code.InvalidInputException}. */
public final class FamilyFiles {
    private FamilyFiles() {}

    /** Reads a file. */
    public static Family read(Path file) {
        return Blame.on(file, () -> parse(Text.readAll(file)));
    }

    /** Reads the content of a file. */
    public static Family parse(byte[] content) {
        String text = Text.decodeWithNames(Text.unpacked(content));
        if (!Json.startsAnObject(text)) {
            throw FamilyJson.notAFamily();
        }
        return FamilyJson.parse(text);
    }

    /** Writes a file atomically. */
    public static void write(Family family, Path file) {
        AtomicFiles.write(file, FamilyJson.print(family));
    }
}
