<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phasebench</groupId>
    <artifactId>phasebench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <!-- The build compiles the benchmarks, so that they keep up with the product. Only benchmarks/run runs them. -->
  <artifactId>benchmarks</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.phasebench.benchmarks</module>
  </modules>
</project>
