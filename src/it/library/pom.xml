<?xml version="1.0" encoding="UTF-8"?>
<!-- Another Maven project, which uses the jar as a library. .ci/run builds and runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>library-user</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>dev.indexwright</groupId>
      <artifactId>indexwright</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>
</project>
