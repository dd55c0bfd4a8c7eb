package tdwlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distribution's script, on a jar that points at the tests' class path. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void install() throws IOException {
    home = folder.resolve("a home");
    Files.copy(
        Path.of("src/dist/tdw"), Files.createDirectories(home.resolve("bin")).resolve("tdw"));
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(home.resolve("tdw.jar")), manifest).close();
  }

  private Process start(Map<String, String> variables, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", home.resolve("bin/tdw").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches(".*(JAVA|TDW).*_OPT(ION)?S"));
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    builder.environment().putAll(variables);
    return builder.start();
  }

  private Run run(Map<String, String> variables, String... arguments) throws Exception {
    Process process = start(variables, arguments);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  /** Makes the folder a Java home whose java is this script. */
  private Map<String, String> javaThatRuns(String script) throws IOException {
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\n" + script + "\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    return Map.of("JAVA_HOME", folder.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "TDW_OPTS, -Xmx8q, Invalid maximum heap size",
    "JAVA_TOOL_OPTIONS, -Xmx1k, Too small maximum heap",
    "_JAVA_OPTIONS, -XX:+UseG1GC -XX:+UseSerialGC, Multiple garbage collectors"
  })
  void aJvmThatCannotStartIsExitTwoEachTime(String variable, String value, String cause)
      throws Exception {
    assertThat(run(Map.of(), "--version").exit()).isZero();
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = run(Map.of(variable, value), "--version");
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains(cause, "cannot start");
    }
  }

  @Test
  void aJavaIsTriedOnceAndAgainWhenItIsReplaced() throws Exception {
    Map<String, String> working = javaThatRuns("echo >> \"$JAVA_HOME/calls\"");
    run(working, "--version");
    run(working, "check");
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(3);

    Run old = run(javaThatRuns("echo java.lang.UnsupportedClassVersionError >&2; exit 1"), "check");
    assertThat(old.exit()).isEqualTo(2);
    assertThat(old.err()).contains("UnsupportedClassVersionError", "Java 17 or newer");
  }

  @Test
  void theUsersCollectorIsRespectedAndAViolationIsStillExitOne() throws Exception {
    Run run =
        run(
            Map.of("_JAVA_OPTIONS", "-XX:+UseSerialGC"),
            "check",
            "formulas/smallest-unsat.cnf",
            "--reduction",
            "gadgets/examples/FlatEntry.java");
    assertThat(run.out()).containsIgnoringCase("violated");
    assertThat(run.exit()).isOne();
  }

  @Test
  void outOfMemoryNamesTheVariableThatSetsTheLimit() throws Exception {
    Path formula = folder.resolve("large.cnf");
    Run.tdw("generate", "formula", "--size", 100_000, "-o", formula);
    assertThat(run(Map.of("_JAVA_OPTIONS", "-Xmx32m"), "reduce", formula.toString()).err())
        .contains("raise the limit with _JAVA_OPTIONS=");
  }

  @Test
  void aClosedPipeIsExit141() throws Exception {
    Process process = start(Map.of(), "generate", "formula", "--size", "20000");
    process.getInputStream().close();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void aSignalReachesTheProgram() throws Exception {
    Process process = start(Map.of(), "sweep", "formulas", "--count", "1000000000", "-o", "-");
    try (BufferedReader rows = process.inputReader(UTF_8)) {
      assertThat(rows.readLine()).startsWith("input,");
      process.toHandle().destroy();
      assertThat(rows.lines().count()).isPositive();
      assertThat(process.waitFor()).isEqualTo(3);
    } finally {
      process.destroyForcibly();
    }
  }
}
