<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tappet</groupId>
    <artifactId>tappet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>runtime.cli</artifactId>
  <version>1.1.0</version>
  <name>Tappet commands</name>
  <description>The subcommands that inspect scripts, manage plugins and keep a container resident.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>lang.syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.core</artifactId>
      <version>1.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.launcher</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.utils</artifactId>
      <version>1.11.8</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
