<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vecbridge</groupId>
    <artifactId>vecbridge-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>vecbridge-platform</artifactId>
  <packaging>pom</packaging>
  <description>The library, with its natives for every platform</description>

  <dependencies>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge-natives</artifactId>
      <version>${project.version}</version>
      <classifier>linux-x86_64</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge-natives</artifactId>
      <version>${project.version}</version>
      <classifier>linux-aarch_64</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge-natives</artifactId>
      <version>${project.version}</version>
      <classifier>windows-x86_64</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge-natives</artifactId>
      <version>${project.version}</version>
      <classifier>osx-aarch_64</classifier>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.vecbridge</groupId>
      <artifactId>vecbridge-natives</artifactId>
      <version>${project.version}</version>
      <classifier>osx-x86_64</classifier>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
