<?xml version="1.0" encoding="UTF-8"?>
<!-- Build with: mvn package -Dphasebench.site=FOLDER, where FOLDER is the full path of Phasebench's p2 site. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <!-- The id and the version are those of META-INF/MANIFEST.MF. -->
  <artifactId>com.example.office</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>phasebench</id>
      <layout>p2</layout>
      <url>file:${phasebench.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>5.0.2</version>
        <extensions>true</extensions>
      </plugin>
      <!-- Turns model/*.ecore into Java in src-gen. A plug-in with no model can do without it. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>${phasebench.site}/generator/*</argument>
                <argument>org.phasebench.generator.ModelGenerator</argument>
                <argument>${project.basedir}</argument>
                <argument>${project.basedir}/src-gen</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
