<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tappet</groupId>
    <artifactId>tappet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>runtime.console</artifactId>
  <version>1.1.0</version>
  <name>Tappet console</name>
  <description>The container console, on Gogo and JLine.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.launcher</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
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
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
      <version>1.1.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.command</artifactId>
      <version>1.1.2</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.30.6</version>
    </dependency>
  </dependencies>
</project>
