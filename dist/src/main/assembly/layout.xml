<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>layout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/share</directory>
      <outputDirectory>share</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The class path. -->
    <dependencySet>
      <outputDirectory>boot</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.tappet:runtime.launcher</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
      </includes>
    </dependencySet>

    <!-- Started in every process. ASM is here so that a plain script run never has to look through lib. -->
    <dependencySet>
      <outputDirectory>system</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.tappet:runtime.api</include>
        <include>dev.tappet:runtime.core</include>
        <include>org.apache.felix:org.apache.felix.scr</include>
        <include>org.osgi:org.osgi.service.component</include>
        <include>org.osgi:org.osgi.util.*</include>
        <include>org.ow2.asm:asm</include>
      </includes>
    </dependencySet>

    <!-- Each started when a script or a command first uses it. -->
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.tappet:*</include>
      </includes>
      <excludes>
        <exclude>dev.tappet:lang.syntax</exclude>
        <exclude>dev.tappet:runtime.api</exclude>
        <exclude>dev.tappet:runtime.core</exclude>
        <exclude>dev.tappet:runtime.launcher</exclude>
      </excludes>
    </dependencySet>

    <!-- The built-in repository: each dependency with the scope "provided", and all that it needs. -->
    <dependencySet>
      <outputDirectory>optional</outputDirectory>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>dev.tappet:runtime.api</exclude>
        <exclude>org.jspecify:*</exclude>
        <exclude>org.osgi:*</exclude>
      </excludes>
    </dependencySet>

    <!-- A library rather than a plugin, so it is not listed, and a plain run never reads it. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.tappet:lang.syntax</include>
      </includes>
    </dependencySet>

    <!-- Every other run-time dependency. Each must be a bundle, and is started when a plugin imports from it. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>dev.tappet:*</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.scr</exclude>
        <exclude>org.codehaus.mojo:animal-sniffer-annotations</exclude>
        <exclude>org.osgi:*</exclude>
        <exclude>org.ow2.asm:asm</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
