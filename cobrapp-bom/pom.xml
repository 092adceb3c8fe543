<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose other versions its users would inherit. -->
  <groupId>org.cobrapp</groupId>
  <artifactId>cobrapp-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>cobrapp-bom</name>
  <description>The versions of the cobrapp libraries</description>

  <url>${project.home}</url>
  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>The cobrapp authors</name>
    </developer>
  </developers>
  <scm>
    <connection>scm:git:${project.home}.git</connection>
    <url>${project.home}</url>
  </scm>

  <properties>
    <project.home>https://cobrapp.org/cobrapp</project.home>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>cobrapp-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>cobrapp-simulator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>jmetal-cobrapp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>problems-bbob-constrained</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>problems-classic</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>problems-generated</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>jmetal-cobrapp-lab</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>moea-cobrapp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>cobrapp-training</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.cobrapp</groupId>
        <artifactId>cobrapp-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- So that mvn spotless:apply finds its plugin in every module. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
