<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>board-contract</artifactId>
  <name>Charpanel board contract</name>
  <description>One contract test for every board, and the stand-ins that it runs on. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-diozero</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-linux</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-jdk-dio</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>lcd-hd44780</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>keypad-matrix</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>entry-ui</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The jdk.dio declarations, which their own module only reads, become classes here. -->
              <compileSourceRoots>
                <root>${project.build.sourceDirectory}</root>
                <root>${project.basedir}/../../boards/jdk-dio/src/declarations/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
