<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.afp</groupId>
    <artifactId>afp-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>afp</artifactId>
  <name>AFP solver</name>
  <description>The mixed-integer solver and its command line.</description>

  <dependencies>
    <dependency>
      <groupId>dev.afp</groupId>
      <artifactId>mps-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.afp</groupId>
      <artifactId>lp-simplex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>afp</finalName>
    <plugins>
      <plugin>
        <!-- The main artifact holds everything; this one holds only the module's own classes. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
        <executions>
          <execution>
            <id>thin</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>thin</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <minimizeJar>true</minimizeJar>
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify:jspecify</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>it.unimi.dsi.fastutil</pattern>
                  <shadedPattern>dev.afp.shaded.fastutil</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>dev.afp.shaded.picocli</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>dev.afp:*</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
                <filter>
                  <!-- Only default methods that nothing here calls mention these element types. -->
                  <artifact>it.unimi.dsi:fastutil-core</artifact>
                  <excludes>
                    <exclude>**/booleans/**</exclude>
                    <exclude>**/bytes/**</exclude>
                    <exclude>**/chars/**</exclude>
                    <exclude>**/floats/**</exclude>
                    <exclude>**/shorts/**</exclude>
                    <exclude>**/*$Byte*Wrapper*</exclude>
                    <exclude>**/*$Char*Wrapper*</exclude>
                    <exclude>**/*$Float*Wrapper*</exclude>
                    <exclude>**/*$Short*Wrapper*</exclude>
                    <!-- Nothing here makes big arrays or lists, or small or immutable copies of a collection. -->
                    <exclude>**/*BigArrays*</exclude>
                    <exclude>**/*BigList*</exclude>
                    <exclude>**/*ArrayMap*</exclude>
                    <exclude>**/*ArraySet*</exclude>
                    <exclude>**/*ImmutableList*</exclude>
                    <!-- Nothing here composes a map with a function, or joins iterators. -->
                    <exclude>**/*Concatenator*</exclude>
                    <exclude>**/Object2*</exclude>
                    <exclude>**/Reference2*</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.afp.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>add-module-info</goal>
            </goals>
            <configuration>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <module>
                <mainClass>dev.afp.cli.Main</mainClass>
                <moduleInfoSource>
                  module dev.afp {
                    exports dev.afp;
                    exports dev.afp.html;
                    exports dev.afp.log;
                    exports dev.afp.io;
                    exports dev.afp.lp;
                    exports dev.afp.model;
                  }
                </moduleInfoSource>
              </module>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-commons</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>inlining-barriers</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java sourcefile="src/build/java/dev/afp/build/InliningBarriers.java" classpathref="maven.plugin.classpath"
                      fork="true" dir="${project.basedir}" failonerror="true">
                  <arg file="${project.build.directory}/afp.jar"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <!-- The source and Javadoc jars cover all four modules, as the jar does. -->
            <id>all-sources</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="${project.build.directory}/all-sources">
                  <fileset dir="../model/src/main/java" includes="dev/**"/>
                  <fileset dir="../lp-simplex/src/main/java" includes="dev/**"/>
                  <fileset dir="../mps-io/src/main/java" includes="dev/**"/>
                  <fileset dir="src/main/java" includes="dev/**"/>
                </sync>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <configuration>
          <excludes>module-info.java</excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>post-integration-test</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>${project.build.directory}/all-sources</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
          <sourcepath>${project.build.directory}/all-sources</sourcepath>
          <sourceFileIncludes>dev/afp/*.java,dev/afp/html/*.java,dev/afp/log/*.java,dev/afp/io/*.java,dev/afp/lp/*.java,dev/afp/model/*.java</sourceFileIncludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
