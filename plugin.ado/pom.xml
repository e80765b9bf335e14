<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tappet</groupId>
    <artifactId>tappet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin.ado</artifactId>
  <version>1.0.0</version>
  <name>Tappet ADO</name>
  <description>ADODB's connections and record sets, on JDBC.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.53.4.0</version>
    </dependency>
    <dependency>
      <groupId>io.github.spannm</groupId>
      <artifactId>ucanaccess</artifactId>
      <version>5.2.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
