<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>consumer</groupId>
  <artifactId>common</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Compiles and runs one example, and bans DL4J, Spark, logging back ends and what jMetal takes under the GPL</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <sourceDirectory>@examples@</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <includes>
            <include>**/${example}.java</include>
          </includes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <configuration>
          <rules>
            <bannedDependencies>
              <excludes>
                <exclude>org.deeplearning4j</exclude>
                <exclude>org.nd4j</exclude>
                <exclude>org.bytedeco</exclude>
                <exclude>org.apache.spark</exclude>
                <exclude>ch.qos.logback</exclude>
                <exclude>org.apache.logging.log4j</exclude>
                <exclude>log4j</exclude>
                <exclude>org.slf4j:slf4j-nop</exclude>
                <exclude>org.slf4j:slf4j-simple</exclude>
                <exclude>org.slf4j:slf4j-jdk14</exclude>
                <exclude>org.slf4j:slf4j-reload4j</exclude>
                <exclude>nz.ac.waikato.cms.weka</exclude>
                <exclude>com.github.haifengl</exclude>
                <exclude>com.fuzzylite</exclude>
              </excludes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>org.cobrapp.examples.${example}</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
