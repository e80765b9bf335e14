<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tappet</groupId>
    <artifactId>tappet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>plugin.graphics</artifactId>
  <version>1.0.0</version>
  <name>Tappet graphics</name>
  <description>Windows's GDI and GDI+ on Java2D, and GDIPlus.au3.</description>

  <dependencies>
    <dependency>
      <groupId>dev.tappet</groupId>
      <artifactId>runtime.api</artifactId>
    </dependency>
  </dependencies>
</project>
