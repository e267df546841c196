<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-rational</artifactId>
  <description>Linear programming in rational arithmetic.</description>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-simplex</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
