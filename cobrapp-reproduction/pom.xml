<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cobrapp</groupId>
    <artifactId>cobrapp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cobrapp-reproduction</artifactId>
  <name>cobrapp-reproduction</name>
  <description>The experiments of the COBRA++ paper. Internal: it has no public API</description>

  <dependencies>
    <!-- Left out: what only jMetal's own plots and pages need. -->
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>jmetal-cobrapp-lab</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>tech.tablesaw</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>problems-bbob-constrained</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- DL4J joins the class path only for the commands that train. -->
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>cobrapp-training</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.deeplearning4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.nd4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.bytedeco</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <properties>
    <javadoc.hidden>none</javadoc.hidden>
  </properties>
</project>
