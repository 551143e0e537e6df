<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mayday</groupId>
    <artifactId>mayday</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mayday-arquillian-tests</artifactId>
  <description>The deployable unit in a container, driven over real sockets.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- Most flow tests wait for timers of the protocols, so two classes run side by side. -->
    <test.forks>2</test.forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mayday</groupId>
      <artifactId>mayday-ops</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jboss.arquillian.junit5</groupId>
      <artifactId>arquillian-junit5-container</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mongodb</groupId>
      <artifactId>mongodb-driver-sync</artifactId>
      <version>5.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mayday</groupId>
      <artifactId>mayday-sbbs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>${test.forks}</forkCount>
          <argLine>@{argLine} -Dmayday.portBlock=${surefire.forkNumber}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>${test.forks}</forkCount>
          <argLine>@{argLine} -Dmayday.portBlock=${surefire.forkNumber}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Restcomm's RMI port is fixed, so only one server can run. -->
      <id>restcomm</id>
      <activation>
        <property>
          <name>slee.home</name>
        </property>
      </activation>
      <properties>
        <test.forks>1</test.forks>
      </properties>
    </profile>
  </profiles>
</project>
