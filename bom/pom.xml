<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.charpanel</groupId>
    <artifactId>charpanel-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>charpanel-bom</artifactId>
  <packaging>pom</packaging>
  <name>Charpanel BOM</name>
  <description>One version for all of Charpanel's libraries.</description>

  <properties>
    <unpublished>false</unpublished>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-simulator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-diozero</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-linux</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-terminal</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>board-jdk-dio</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>lcd-hd44780</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>keypad-matrix</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>entry-ui</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>menu-ui</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.charpanel</groupId>
        <artifactId>panel</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <!-- Only the list above: the parent's versions of JUnit and Diozero must not bind users. -->
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
