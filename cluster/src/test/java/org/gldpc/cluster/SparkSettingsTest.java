package org.gldpc.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkSettingsTest {
    private static final String OPTIONS = "spark.executor.extraJavaOptions";

    @Test
    void theUsersOptionsAndJarsAreKept() {
        SparkConf settings = SparkSettings.completed(
                new SparkConf(false).set(OPTIONS, "-Dmine=1").set("spark.jars", "file:/mine.jar"), "local");

        assertThat(settings.get(OPTIONS))
                .contains("jdk.incubator.vector", "+UseParallelGC")
                .endsWith("-Dmine=1");
        assertThat(settings.get("spark.jars")).startsWith("file:/mine.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {OPTIONS, "spark.executor.defaultJavaOptions"})
    void executorsNeverGetASecondCollector(String key) {
        SparkConf settings = SparkSettings.completed(new SparkConf(false).set(key, "-XX:+UseG1GC"), "local");

        assertThat(settings.get(OPTIONS)).contains("jdk.incubator.vector").doesNotContain("UseParallelGC");
    }
}
