<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cinch</groupId>
    <artifactId>cinch</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>cinch-examples</artifactId>
  <description>Short programs that use only the exported API.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-mip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-bitvector</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-interval</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-cp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cinch</groupId>
      <artifactId>cinch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>cinch-examples</finalName>
  </build>
</project>
