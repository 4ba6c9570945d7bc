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

  <artifactId>board-jdk-dio</artifactId>
  <name>Charpanel on jdk.dio</name>
  <description>Real pins and I2C through the Device I/O API.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.charpanel</groupId>
      <artifactId>board-api</artifactId>
    </dependency>
  </dependencies>

  <!-- No artifact of jdk.dio exists. The tools read our declarations of it as if they were part of this module, and
       write nothing for them. -->
  <properties>
    <declarations>${project.basedir}/src/declarations/java</declarations>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-compile</id>
              <configuration>
                <implicit>none</implicit>
                <compilerArgs combine.children="append">
                  <arg>--patch-module=io.github.charpanel.board.jdkdio=${project.build.sourceDirectory}${path.separator}${declarations}</arg>
                </compilerArgs>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <sourcepath>${project.build.sourceDirectory}${path.separator}${declarations}</sourcepath>
            <excludePackageNames>jdk.*,*.jdkdio.provider</excludePackageNames>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
