package org.gldpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("<pre>\\{@code\\n(.*?)\\* }</pre>", Pattern.DOTALL);
    private static final String IMPORTS = Stream.of(
                    "catalog",
                    "channel",
                    "code",
                    "codec",
                    "design",
                    "evolution",
                    "floors",
                    "format",
                    "lifting",
                    "parallel",
                    "simulation",
                    "tuning")
            .map(name -> "import org.gldpc." + name + ".*;")
            .collect(Collectors.joining("", "import java.util.*; import java.nio.file.*;", ""));

    /** An example may use a code, a plan and workers that it does not make. */
    @Test
    @Tag("slow")
    void everyExampleInTheJavadocCompiles(@TempDir Path folder) throws IOException {
        List<String> examples = new ArrayList<>();
        for (String module : List.of("protographs", "de-engine", "decoder", "floors", "optimizer")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    EXAMPLE.matcher(Files.readString(file))
                            .results()
                            .forEach(found -> examples.add(found.group(1).replaceAll("(?m)^ *\\*", "")));
                }
            }
        }
        assertThat(examples).hasSizeGreaterThan(12);
        Path source = Files.writeString(
                folder.resolve("Examples.java"),
                examples.stream()
                        .collect(Collectors.joining(
                                "}\n{",
                                IMPORTS + "class Examples { Code code; DecoderPlan plan; Workers workers; {",
                                "}}")));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                errors,
                                errors,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .as("%s", errors)
                .isZero();
    }
}
