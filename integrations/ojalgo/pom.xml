<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.afp</groupId>
    <artifactId>afp-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>afp-ojalgo</artifactId>
  <name>AFP for ojAlgo</name>
  <description>Sends ojAlgo's linear and integer models to AFP.</description>

  <dependencies>
    <dependency>
      <groupId>dev.afp</groupId>
      <artifactId>afp</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
      <classifier>tests</classifier>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- Within this build, the module path would hold both afp.jar and the jars that it is made of. -->
    <legacyMode>true</legacyMode>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.afp.ojalgo</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- ojAlgo's own tests, with the plug-in added before each. -->
      <id>ojalgo-suite</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>suite</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <dependenciesToScan>org.ojalgo:ojalgo:jar:tests</dependenciesToScan>
                  <includes>org/ojalgo/optimisation/linear/*,org/ojalgo/optimisation/integer/*,org/ojalgo/optimisation/convex/*</includes>
                  <excludesFile>src/test/left-out.txt</excludesFile>
                  <excludedGroups>slow,unstable,network</excludedGroups>
                  <systemPropertyVariables>
                    <junit.jupiter.extensions.autodetection.enabled>true</junit.jupiter.extensions.autodetection.enabled>
                    <junit.jupiter.execution.timeout.default>20s</junit.jupiter.execution.timeout.default>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
