<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gldpc</groupId>
    <artifactId>gldpc-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>gldpc-floors</artifactId>
  <description>The light words of a code, its minimum distance, and its error floor.</description>

  <dependencies>
    <dependency>
      <groupId>org.gldpc</groupId>
      <artifactId>gldpc-decoder</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
