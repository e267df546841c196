<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-mip</artifactId>
  <description>The plugins that make the kernel a MIP solver.</description>

  <properties>
    <!-- Most of the project's tests are here. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-simplex</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-barrier</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-rational</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
