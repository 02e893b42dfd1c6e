<?xml version="1.0" encoding="UTF-8"?>
<!-- For ./run compat: compares the exported `packages` of the jars `old` and `new`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.vecbridge</groupId>
  <artifactId>vecbridge-compat</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-classpath</argument>
            <classpath/>
            <argument>japicmp.JApiCmp</argument>
            <argument>--old</argument>
            <argument>${old}</argument>
            <argument>--new</argument>
            <argument>${new}</argument>
            <argument>--include</argument>
            <argument>${packages}</argument>
            <argument>--include-exclusively</argument>
            <!-- Members of an interface are marked public, but this one was package-private: no program can name them. -->
            <argument>--exclude</argument>
            <argument>dev.vecbridge.io.PlyValues$Text;dev.vecbridge.io.PlyValues$Binary</argument>
            <argument>--ignore-missing-classes</argument>
            <argument>--only-incompatible</argument>
            <argument>--error-on-binary-incompatibility</argument>
            <argument>--error-on-source-incompatibility</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
