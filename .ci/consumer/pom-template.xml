<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project. check-artifacts adds the manual's dependencies and the README's class to a copy of it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- manual -->

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- A POM has only one list of dependencies of its own, and that is the manual's. -->
      <id>simulator</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.charpanel</groupId>
          <artifactId>board-simulator</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>appliance</id>
      <dependencies>
        <dependency><groupId>io.github.charpanel</groupId><artifactId>panel</artifactId></dependency>
        <dependency><groupId>io.github.charpanel</groupId><artifactId>menu-ui</artifactId></dependency>
      </dependencies>
    </profile>
    <profile>
      <id>boards</id>
      <dependencies>
        <dependency><groupId>io.github.charpanel</groupId><artifactId>board-linux</artifactId></dependency>
        <dependency><groupId>io.github.charpanel</groupId><artifactId>board-terminal</artifactId></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
