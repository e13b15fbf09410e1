package org.gldpc.platform.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Tells HotSpot to compile each method of a vector kernel on its own. Inlined into one caller, several of them outgrow
 * the compiler's budget, their vectors land on the heap, and a run is three times slower, or not, by the order in which
 * methods happened to get hot. No annotation says this outside the JDK, so it goes in as a compiler directive.
 */
final class InliningBarrier {
    private static final List<String> KERNELS = List.of(
            "codec/internal/ByteKernel",
            "codec/internal/ByteWord",
            "codec/internal/Vector*",
            "codec/internal/FixedMinSumKernel",
            "codec/internal/IntegerKernel",
            "codec/internal/LaneBackpropagation",
            "codec/internal/ShortKernel",
            "codec/internal/FloatKernel",
            "codec/internal/FloatMinSumKernel",
            "codec/internal/SumProductKernel",
            "codec/internal/ByteTableKernel",
            "codec/internal/ShortTableKernel",
            "simulation/frames/internal/VectorModem",
            "simulation/noise/internal/Vector*",
            "evolution/models/internal/Vector*",
            "evolution/internal/Vector*");

    /** They take and return vectors, which a call would put on the heap. */
    private static final List<String> ALWAYS_INLINED = List.of(
            "platform/internal/MultiplyAdd*.*",
            "evolution/models/internal/VectorGaussian.withLoss",
            "evolution/models/internal/VectorReciprocal.horner",
            "codec/internal/ByteKernel.scaled",
            "codec/internal/ByteKernel.message",
            "codec/internal/IntegerKernel.scaled",
            "codec/internal/FixedMinSumKernel.scaled",
            "codec/internal/FixedMinSumKernel.send",
            "codec/internal/ByteTableKernel.pastNearestOfFour",
            "codec/internal/ShortKernel.message");

    private InliningBarrier() {}

    /** The first pattern that fits a method decides. HotSpot knows a star only at the ends of a name, and skips other patterns in silence. */
    static List<String> patterns() {
        return Stream.concat(
                        ALWAYS_INLINED.stream().map(method -> "+org/gldpc/" + method),
                        KERNELS.stream().map(kernel -> "-org/gldpc/" + kernel + ".*"))
                .toList();
    }

    /** Says whether the JVM took the directive. Without it only speed differs. */
    static boolean install() {
        String methods =
                patterns().stream().map(pattern -> "\"" + pattern + "\"").collect(Collectors.joining(", "));
        try {
            Path file = Files.createTempFile("gldpc", ".json");
            try {
                Files.writeString(file, "[{match: \"org/gldpc/*.*\", inline: [" + methods + "]}]");
                Object reply = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + file + "\""}},
                                new String[] {String[].class.getName()});
                return String.valueOf(reply).contains("added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException | LinkageError otherJvm) {
            return false;
        }
    }
}
