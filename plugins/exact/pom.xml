<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-exact</artifactId>
  <description>Exact solving of linear and mixed-integer programs, with certificates and their checker.</description>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-mip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-rational</artifactId>
    </dependency>
  </dependencies>
</project>
