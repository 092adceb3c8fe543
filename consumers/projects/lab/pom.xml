<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>consumer</groupId>
    <artifactId>common</artifactId>
    <version>1</version>
    <relativePath>../common</relativePath>
  </parent>

  <artifactId>lab</artifactId>
  <properties>
    <example>FirstExperiment</example>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>jmetal-cobrapp-lab</artifactId>
      <version>0.1.0-SNAPSHOT</version>
    </dependency>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>problems-classic</artifactId>
      <version>0.1.0-SNAPSHOT</version>
    </dependency>
  </dependencies>
</project>
