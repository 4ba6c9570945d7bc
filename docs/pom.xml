<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>charpanel-docs</artifactId>
  <name>Charpanel manual</name>
  <description>Compiles the manual's snippets and follows its links. Not published.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>menu-ui</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>panel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-terminal</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-linux</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-diozero</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-jdk-dio</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
  </dependencies>
</project>
