<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-costnetwork</artifactId>
  <description>Dual bounds by propagation, weighted Max-SAT and weighted CSP.</description>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-mip</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-simplex</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
