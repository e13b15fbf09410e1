package org.gldpc.cluster;

import io.jenetics.engine.Engine;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.gldpc.design.Designer;
import org.gldpc.evolution.Grid;
import org.gldpc.floors.Floor;
import org.gldpc.hardware.internal.WorkUnit;
import org.gldpc.parallel.Workers;
import org.gldpc.simulation.Simulation;

/** What gldpc adds to the user's Spark settings. Where the two differ, the user's hold. */
final class SparkSettings {
    private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";
    private static final String KERNEL_OPTIONS =
            "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:ObjectAlignmentInBytes=64 -XX:PerMethodTrapLimit=100000";

    /** Pauses cost a batch job nothing, and the default collector's write barriers do. */
    private static final String COLLECTOR_OPTIONS = "-XX:+UseParallelGC";

    private static final Pattern COLLECTOR = Pattern.compile("\\+Use\\w+GC\\b");

    /** A class from each jar that tasks need and that Spark does not bring. */
    static final List<Class<?>> NEEDED = List.of(
            Workers.class,
            Grid.class,
            Simulation.class,
            Floor.class,
            WorkUnit.class,
            Designer.class,
            SparkWorkers.class,
            Engine.class);

    private SparkSettings() {}

    static SparkConf completed(SparkConf given, String masterUrl) {
        SparkConf settings = given.clone()
                .setMaster(masterUrl)
                .setIfMissing("spark.app.name", "gldpc")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .set("spark.jars", withOwnJars(given.get("spark.jars", "")))
                .set(JAVA_OPTIONS, executorOptions(given));
        if (MasterUrl.isOnThisMachine(masterUrl)) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        return settings;
    }

    /** A JVM that is given two collectors does not start. */
    private static String executorOptions(SparkConf given) {
        String options = given.get(JAVA_OPTIONS, "");
        boolean namesCollector = COLLECTOR
                .matcher(options + " " + given.get("spark.executor.defaultJavaOptions", ""))
                .find();
        return String.join(" ", KERNEL_OPTIONS, namesCollector ? "" : COLLECTOR_OPTIONS, options);
    }

    /** A jar that spark-submit has listed already is not listed again, since Spark knows jars by their names. */
    private static String withOwnJars(String given) {
        Stream<String> own = NEEDED.stream()
                .map(type -> type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(URL::toString)
                .filter(location -> location.endsWith(".jar"))
                .filter(location -> !given.contains(location.substring(location.lastIndexOf('/'))));
        return Stream.concat(Stream.of(given).filter(list -> !list.isEmpty()), own)
                .distinct()
                .collect(Collectors.joining(","));
    }
}
