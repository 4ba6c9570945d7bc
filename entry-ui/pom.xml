<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>entry-ui</artifactId>
  <name>Charpanel entry widget</name>
  <description>Numbers, text, choices, times and more, entered by keys or a knob and shown on an LCD.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>lcd-hd44780</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>keypad-matrix</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
