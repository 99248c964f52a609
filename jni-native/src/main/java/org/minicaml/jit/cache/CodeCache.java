package org.minicaml.jit.cache;

import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.jit.NativeUnavailableException;
import org.minicaml.jit.codegen.Gates;
import org.minicaml.jit.x86.CodeImage;
import org.minicaml.runtime.heap.Arenas;
import org.minicaml.runtime.machine.NativeCode;
import org.minicaml.runtime.machine.NativeTier;
import org.minicaml.runtime.program.Program;

/**
 * The native code of all programs, within a bound. A program's code goes when the program does, or
 * when room is needed and no script has it open; it is compiled again if it gets hot again.
 */
public final class CodeCache implements NativeTier {
  private static final Cleaner CLEANER = Cleaner.create();

  /** The memory of one program's code. It does not keep the program alive. */
  final class Tenant implements Runnable {
    private final WeakReference<ProgramCode> code;
    private final List<Mapping> mappings = new ArrayList<>();
    private long size;

    private Tenant(ProgramCode code) {
      this.code = new WeakReference<>(code);
    }

    @Override
    public void run() {
      synchronized (CodeCache.this) {
        tenants.remove(this);
        mappings.forEach(Mapping::unmap);
        mappings.clear();
        bytes -= size;
        size = 0;
      }
    }
  }

  private final long capacity;
  private final Gates gates;
  private final long gatesAddress;

  /** In the order of the clock's hand: the next to be asked is first. */
  private final Set<Tenant> tenants = new LinkedHashSet<>();

  private long bytes;
  private long compilations;
  private long evictions;

  private CodeCache(long capacity, Gates gates, long gatesAddress) {
    this.capacity = capacity;
    this.gates = gates;
    this.gatesAddress = gatesAddress;
  }

  /** Loads the shim and makes the one cache of this class loader. */
  public static CodeCache start(long capacity) throws NativeUnavailableException {
    Shim.load();
    Gates gates = new Gates();
    Mapping mapping = Mapping.of(gates.image());
    if (mapping == null) {
      throw new NativeUnavailableException("the system refuses to map executable memory");
    }
    Arenas.setAllocator(new MappedArenas());
    return new CodeCache(capacity, gates, mapping.address());
  }

  long address(Gates.Gate gate) {
    return gatesAddress + gates.offset(gate);
  }

  @Override
  public @Nullable NativeCode open(Program program) {
    return program.nativeCode() instanceof ProgramCode code && code.pin() ? code : admit(program);
  }

  private synchronized @Nullable NativeCode admit(Program program) {
    if (program.nativeCode() instanceof ProgramCode code && code.pin()) {
      return code;
    }
    int tableBytes = ProgramCode.tableBytes(program);
    if (!makeRoom(tableBytes)) {
      return null;
    }
    try {
      ProgramCode code = new ProgramCode(this, program);
      Tenant tenant = new Tenant(code);
      code.settle(tenant);
      tenants.add(tenant);
      charge(tenant, tableBytes);
      CLEANER.register(code, tenant);
      program.keepNativeCode(code);
      return code;
    } catch (OutOfMemoryError noDirectMemory) {
      return null;
    }
  }

  /** Returns the address of the image's copy, or 0 if there is no room for it. */
  synchronized long install(Tenant tenant, CodeImage image, int functions) {
    Mapping mapping = makeRoom(image.totalBytes()) ? Mapping.of(image) : null;
    if (mapping == null) {
      return 0;
    }
    tenant.mappings.add(mapping);
    charge(tenant, mapping.bytes());
    compilations += functions;
    return mapping.address();
  }

  private void charge(Tenant tenant, int size) {
    tenant.size += size;
    bytes += size;
  }

  /** Goes round at most twice: code that has run since the last round gets a second chance. */
  private boolean makeRoom(int wanted) {
    for (int turns = 2 * tenants.size();
        bytes + wanted > capacity && turns > 0 && !tenants.isEmpty();
        turns--) {
      Tenant tenant = tenants.iterator().next();
      ProgramCode code = tenant.code.get();
      if (code == null || code.evictIfIdle()) {
        evictions += code == null ? 0 : 1;
        tenant.run();
      } else {
        tenants.remove(tenant);
        tenants.add(tenant);
      }
    }
    return bytes + wanted <= capacity;
  }

  public synchronized long bytes() {
    return bytes;
  }

  public synchronized long compilations() {
    return compilations;
  }

  public synchronized long evictions() {
    return evictions;
  }
}
