package org.minicaml.jit.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.NativeUnavailableException;

/** The C shim, and how it gets from the jar into the process. */
final class Shim {
  private static final String RESOURCE = "/org/minicaml/jit/linux-x86_64/libminicaml.so";
  private static final String DIRECTORY_PROPERTY = "minicaml.native.dir";

  private Shim() {}

  /** Loads a private copy, so that each class loader can have its own. */
  static void load() throws NativeUnavailableException {
    String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    if (!platform.equals("Linux amd64") && !platform.equals("Linux x86_64")) {
      throw new NativeUnavailableException(
          "native code needs Linux on x86-64, and this is " + platform);
    }
    String directory = System.getProperty(DIRECTORY_PROPERTY, System.getProperty("java.io.tmpdir"));
    try (InputStream library = Shim.class.getResourceAsStream(RESOURCE)) {
      if (library == null) {
        throw new NativeUnavailableException(
            "this build has no native library: it was made without gcc");
      }
      loadCopy(library.readAllBytes(), Path.of(directory));
    } catch (IllegalCallerException e) {
      throw new NativeUnavailableException(
          "the JVM denies native access; allow it with --enable-native-access=" + moduleName());
    } catch (IOException | UnsatisfiedLinkError | SecurityException | InvalidPathException e) {
      throw new NativeUnavailableException(
          "the native library cannot be loaded from "
              + directory
              + " ("
              + e
              + "); set "
              + DIRECTORY_PROPERTY
              + " to a directory that allows writing and execution");
    }
    if (!processorFits()) {
      throw new NativeUnavailableException("native code needs a processor with AVX and BMI2");
    }
  }

  @SuppressWarnings("restricted")
  private static void loadCopy(byte[] library, Path directory) throws IOException {
    Path file = createPrivateFile(directory).toAbsolutePath();
    try {
      Files.write(file, library);
      System.load(file.toString());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /**
   * The JDK's own temporary files start a secure generator, which takes as long as all the rest.
   */
  private static Path createPrivateFile(Path directory) throws IOException {
    String name = "libminicaml" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".so";
    Set<PosixFilePermission> ownerOnly =
        Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
    try {
      return Files.createFile(
          directory.resolve(name), PosixFilePermissions.asFileAttribute(ownerOnly));
    } catch (FileAlreadyExistsException taken) {
      return Files.createTempFile(directory, "libminicaml", ".so");
    }
  }

  private static String moduleName() {
    Module module = Shim.class.getModule();
    return module.isNamed() ? module.getName() : "ALL-UNNAMED";
  }

  private static native boolean processorFits();

  /** Maps zeros that can be read and written, or returns null. */
  static native @Nullable ByteBuffer map(int bytes, boolean hugePages);

  /** Makes pages read-only for good, and perhaps executable. */
  static native boolean seal(long address, int bytes, boolean executable);

  static native void unmap(long address, int bytes);

  static native long addressOf(ByteBuffer buffer);

  static native long enter(long gate, long arena, long target);
}
