<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cobrapp</groupId>
    <artifactId>cobrapp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>examples</artifactId>
  <name>examples</name>
  <description>Short programs that the manual quotes and the build runs</description>

  <dependencies>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>moea-cobrapp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>jmetal-cobrapp-lab</artifactId>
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
      <artifactId>cobrapp-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>cobrapp-training</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cobrapp</groupId>
      <artifactId>cobrapp-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <profiles>
    <!-- mvn -q -Dlauncher -DwithoutNatives -pl examples -am package -Dexample=Beam -->
    <profile>
      <id>example</id>
      <activation>
        <property>
          <name>example</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
                  <commandlineArgs>-cp %classpath org.cobrapp.examples.${example}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
