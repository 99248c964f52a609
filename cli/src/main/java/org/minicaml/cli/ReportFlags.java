package org.minicaml.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.minicaml.Profile;
import org.minicaml.Report;
import picocli.CommandLine.Option;

/** The flags that tell what a script used, whether or not it succeeded. */
final class ReportFlags {
  @Option(names = "--stats", description = "Print fuel, memory and time on standard error.")
  boolean stats;

  @Option(
      names = "--profile",
      description = "Print fuel and allocation by function and by line, on standard error.")
  boolean table;

  @Option(
      names = "--profile-fuel",
      paramLabel = "FILE",
      description = "Write fuel as collapsed stacks, for a flame graph.")
  @Nullable String fuelStacks;

  @Option(
      names = "--profile-alloc",
      paramLabel = "FILE",
      description = "Write allocated bytes as collapsed stacks.")
  @Nullable String allocationStacks;

  boolean needsProfile() {
    return table || fuelStacks != null || allocationStacks != null;
  }

  void print(Report report, Console console) {
    report.profile().ifPresent(profile -> printProfile(profile, console));
    if (stats) {
      console.note("fuel: " + report.fuel());
      console.note("native fuel: " + report.nativeFuel());
      console.note("native functions: " + report.nativeFunctions());
      console.note("peak memory: " + report.peakMemory());
      console.note("collections: " + report.collections());
      console.note(String.format(Locale.ROOT, "time: %.1f ms", report.time().toNanos() / 1e6));
    }
  }

  private void printProfile(Profile profile, Console console) {
    if (table) {
      console.note(ProfileText.tables(profile));
    }
    saveStacks(fuelStacks, profile, Profile.Sample::fuel);
    saveStacks(allocationStacks, profile, Profile.Sample::allocatedBytes);
  }

  private static void saveStacks(
      @Nullable String path, Profile profile, ToLongFunction<Profile.Sample> weight) {
    if (path == null) {
      return;
    }
    try {
      Files.writeString(Path.of(path), ProfileText.collapsedStacks(profile, weight));
    } catch (IOException | InvalidPathException e) {
      throw new CommandException("cannot write " + path + ": " + TextFile.reasonOf(e));
    }
  }
}
