package org.minicaml.jit;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.cache.CodeCache;
import org.minicaml.jit.codegen.Batch;
import org.minicaml.jit.x86.CodeImage;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.program.Program;

/** The native tier of this class loader. Thread-safe. */
public final class NativeCompiler {
  /** The system property that bounds the code cache, in bytes. */
  public static final String CACHE_PROPERTY = "minicaml.native.cache";

  private static final long DEFAULT_CACHE_BYTES = 64 << 20;

  /** The code of a function. In a program's listing each follows the one before. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Listing(String name, byte[] code) {}

  private static volatile @Nullable CodeCache cache;
  private static @Nullable String failure;

  private NativeCompiler() {}

  /** Returns the tier, loading the shim on the first call. A failure is final. */
  public static NativeTier load() throws NativeUnavailableException {
    CodeCache loaded = cache;
    return loaded == null ? start() : loaded;
  }

  private static synchronized CodeCache start() throws NativeUnavailableException {
    if (failure != null) {
      throw new NativeUnavailableException(failure);
    }
    try {
      CodeCache loaded = cache;
      if (loaded == null) {
        loaded = CodeCache.start(Long.getLong(CACHE_PROPERTY, DEFAULT_CACHE_BYTES));
        cache = loaded;
      }
      return loaded;
    } catch (NativeUnavailableException e) {
      failure = e.getMessage();
      throw e;
    }
  }

  /** Returns how many functions have been compiled. */
  public static long compilations() {
    CodeCache loaded = cache;
    return loaded == null ? 0 : loaded.compilations();
  }

  /** Returns the bytes of code, data and tables that the cache holds now. */
  public static long codeBytes() {
    CodeCache loaded = cache;
    return loaded == null ? 0 : loaded.bytes();
  }

  /** Returns how many programs have lost their code to make room. */
  public static long evictions() {
    CodeCache loaded = cache;
    return loaded == null ? 0 : loaded.evictions();
  }

  /** Compiles a whole program for reading. It works on any platform. */
  public static List<Listing> listing(Program program) {
    Batch batch =
        new Batch(program, program.functions(), new Batch.Links(0, 0, gate -> 0), () -> {});
    CodeImage image = batch.image();
    ByteBuffer buffer = ByteBuffer.allocate(image.totalBytes());
    image.write(buffer, 0);
    List<Batch.Part> parts = batch.parts();
    List<Listing> listings = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int start = image.start(parts.get(i).start());
      int end = i + 1 < parts.size() ? image.start(parts.get(i + 1).start()) : image.codeBytes();
      listings.add(
          new Listing(parts.get(i).name(), Arrays.copyOfRange(buffer.array(), start, end)));
    }
    return listings;
  }
}
