<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>menu-ui</artifactId>
  <name>Charpanel menus</name>
  <description>Menus, a home screen, alerts and sleep for a front panel.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>entry-ui</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
