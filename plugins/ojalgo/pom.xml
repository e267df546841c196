<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-ojalgo</artifactId>
  <description>Cinch as a solver inside ojAlgo.</description>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-mip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
  </dependencies>
</project>
