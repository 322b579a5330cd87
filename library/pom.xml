<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.rangereducer</groupId>
    <artifactId>rangereducer-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>rangereducer-library</artifactId>
  <name>RangeReducer library</name>
  <description>Correctly rounded trigonometry, wraps and oscillators for any period, with no annotation processor.</description>

  <properties>
    <kernels.directory>${project.build.directory}/generated-sources/kernels</kernels.directory>
    <!-- javac 17 always warns of an incubator module, so .ci/lint.sh looks for the other warnings itself. -->
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <vectors.skip>true</vectors.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.rangereducer</groupId>
      <artifactId>rangereducer-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.rangereducer</groupId>
      <artifactId>rangereducer-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.github.rangereducer</groupId>
      <artifactId>rangereducer-oracle</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Proves and prints the kernels for periods at run time. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>print-kernels</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.github.rangereducer.processor.cli.LibraryKernels</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${kernels.directory}</argument>
              </arguments>
              <sourceRoot>${kernels.directory}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>io.github.rangereducer</groupId>
              <artifactId>rangereducer-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- If the module declared this need, everyone who compiles against it would get a warning. -->
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=io.github.rangereducer.library=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <!-- The tests share the processor's judges. -->
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../processor/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>**/rangereducer/library/*.java</include>
                <include>**/accuracy/Fill.java</include>
                <include>**/accuracy/NearestWrapsJudge.java</include>
                <include>**/accuracy/OscillatorJudge.java</include>
                <include>**/accuracy/PeriodicJudge.java</include>
                <include>**/accuracy/PeriodicOscillatorTest.java</include>
                <include>**/accuracy/Widenings.java</include>
                <include>**/accuracy/WrappingJudge.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- An absurd period must be refused within this heap. -->
          <argLine>-Xmx64m</argLine>
        </configuration>
        <executions>
          <execution>
            <!-- The ready-made periods and the oscillators choose their kernels once in each JVM. -->
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/PeriodsTest.java</include>
                <include>**/PhaseTest.java</include>
                <include>**/PeriodicOscillatorTest.java</include>
              </includes>
              <reportNameSuffix>without-fma</reportNameSuffix>
              <systemPropertyVariables>
                <rangereducer.fma>false</rangereducer.fma>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <!-- CI runs the accuracy tests once more, with the vector loops from the first chunk on. -->
            <id>on-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${vectors.skip}</skip>
              <argLine>--add-modules=jdk.incubator.vector -Drangereducer.vectors=true</argLine>
              <includes>
                <include>**/PeriodsTest.java</include>
                <include>**/*AccuracyTest.java</include>
                <include>**/PeriodicOscillatorTest.java</include>
              </includes>
              <reportNameSuffix>on-vectors</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <doclint>all,-missing</doclint>
          <additionalOptions>--add-modules=jdk.incubator.vector --add-reads=io.github.rangereducer.library=jdk.incubator.vector</additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
