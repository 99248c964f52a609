package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.scripting.ScriptCompilationException;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StandardScriptFactory;
import org.springframework.scripting.support.StaticScriptSource;

/** Drives the engine through hosts that know nothing of it. */
class RealHostsTest {
  @TempDir Path folder;

  public record Person(String name, int age) {}

  public interface Greeter {
    String greet(Person person);

    Person older(Person person, int years);
  }

  @Test
  void springEvaluates() {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator(getClass().getClassLoader());
    evaluator.setLanguage("minicaml");
    evaluator.setGlobalBindings(Map.of("rate", 2.0));
    StaticScriptSource source = new StaticScriptSource("rate *. float person.age");
    assertThat(evaluator.evaluate(source, Map.of("person", new Person("Ada", 36)))).isEqualTo(72.0);
    assertThatThrownBy(() -> evaluator.evaluate(source))
        .isInstanceOf(ScriptCompilationException.class)
        .cause()
        .hasMessageContaining("Unbound value person");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ";; 42"})
  void springMakesABean(String ending) throws Exception {
    String script =
        """
        type person = { name : string; age : int }
        let greet person = "Hello, " ^ person.name
        let older person years = { person with age = person.age + years }
        """;
    Greeter greeter =
        (Greeter)
            new StandardScriptFactory("minicaml", "inline", Greeter.class)
                .getScriptedObject(new StaticScriptSource(script + ending), Greeter.class);
    assertThat(greeter.greet(new Person("Ada", 36))).isEqualTo("Hello, Ada");
    assertThat(greeter.older(new Person("Ada", 36), 1)).isEqualTo(new Person("Ada", 37));
  }

  @Test
  void log4jFilters() throws Exception {
    Path log = folder.resolve("out.log");
    String configuration =
        """
        <Configuration>
          <Appenders>
            <File name="file" fileName="%s">
              <PatternLayout pattern="%%m;"/>
              <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
                <Script name="filter" language="minicaml"><![CDATA[
                  logEvent.loggerName = "audit" || logEvent.level.intLevel () <= 200
                ]]></Script>
              </ScriptFilter>
            </File>
          </Appenders>
          <Loggers><Root level="all"><AppenderRef ref="file"/></Root></Loggers>
        </Configuration>
        """
            .formatted(log);
    System.setProperty("log4j2.Script.enableLanguages", "minicaml");
    System.setProperty(
        "minicaml.allow", "org.apache.logging.log4j.core.LogEvent, org.apache.logging.log4j.Level");
    try (LoggerContext context = new LoggerContext("test")) {
      InputStream xml = new ByteArrayInputStream(configuration.getBytes(StandardCharsets.UTF_8));
      context.start(new XmlConfiguration(context, new ConfigurationSource(xml)));
      Logger other = context.getLogger("other");
      context.getLogger("audit").info("kept");
      other.info("dropped");
      other.error("severe");
    } finally {
      System.clearProperty("minicaml.allow");
      System.clearProperty("log4j2.Script.enableLanguages");
    }
    assertThat(Files.readString(log)).isEqualTo("kept;severe;");
  }

  @Test
  void antRunsAScriptTask() throws Exception {
    Path build =
        Files.writeString(
            folder.resolve("build.xml"),
            """
            <project>
              <property name="greeting" value="hello"/>
              <target name="good">
                <script language="minicaml" manager="javax">
                  project.setProperty "shout" (String.uppercase_ascii greeting)
                </script>
              </target>
              <target name="bad"><script language="minicaml" manager="javax">1 + ""</script></target>
            </project>
            """);
    Project project = new Project();
    project.init();
    ProjectHelper.configureProject(project, build.toFile());
    System.setProperty("minicaml.allow", Project.class.getName());
    try {
      project.executeTarget("good");
    } finally {
      System.clearProperty("minicaml.allow");
    }
    assertThat(project.getProperty("shout")).isEqualTo("HELLO");
    assertThatThrownBy(() -> project.executeTarget("bad"))
        .isInstanceOf(BuildException.class)
        .hasMessageContaining(":1:5");
  }

  @Test
  void jrunscriptEvaluatesLineByLine() throws Exception {
    Path jrunscript = Path.of(System.getProperty("java.home"), "bin", "jrunscript");
    assumeTrue(Files.isExecutable(jrunscript));
    Path lines =
        Files.writeString(
            folder.resolve("lines"), "let double n = 2 * n\ndouble 21\ndouble \"x\"\n");
    ProcessBuilder command =
        new ProcessBuilder(jrunscript.toString(), "-cp", Jvms.classPath(), "-l", "minicaml");
    assertThat(Jvms.run(command.redirectInput(lines.toFile())))
        .contains("42", "script error: <STDIN>:1:8");
  }
}
