<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tappet</groupId>
    <artifactId>tappet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin.wmi</artifactId>
  <version>1.0.0</version>
  <name>Tappet WMI</name>
  <description>WMI's queries, for systems that have no WMI.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.oshi</groupId>
      <artifactId>oshi-core</artifactId>
      <version>7.5.0</version>
      <scope>provided</scope>
      <exclusions>
        <!-- It names a second copy of JNA. -->
        <exclusion>
          <groupId>net.java.dev.jna</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.18</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-platform</artifactId>
      <version>5.19.1</version>
    </dependency>
  </dependencies>
</project>
