<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>board-terminal</artifactId>
  <name>Charpanel in a terminal</name>
  <description>The simulator, wired as a wiring file says: drawn live in a terminal, or at hand in a test.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>panel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>4.6.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>entry-ui</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
