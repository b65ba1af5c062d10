<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.afp</groupId>
    <artifactId>afp-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>lp-simplex</artifactId>
  <name>AFP simplex</name>
  <description>A sparse bounded simplex with warm starts.</description>

  <dependencies>
    <dependency>
      <groupId>dev.afp</groupId>
      <artifactId>model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
