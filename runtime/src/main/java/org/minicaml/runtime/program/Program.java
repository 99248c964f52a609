package org.minicaml.runtime.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What both tiers run: closed functions and constant objects. Function 0 is the main one, and is
 * called as a closure of one argument. A program is immutable, and shared between threads.
 *
 * <p>Its labels are consecutive: one for each function, then two for each {@link CallSite}. Those
 * of its raises come last: they name a place, and no tier may go to them.
 */
public final class Program {
  /** A guess at the Java heap that an instruction takes, with its locals and its node. */
  private static final int BYTES_PER_INSTRUCTION = 240;

  private final List<Function> functions;
  private final Statics statics;
  private final CallSite[] callSites;
  private final Block[] callers;
  private final Function[] owners;
  private final boolean changesLibraryState;
  private final int base;
  private final int largestFrame;
  private final int instructions;

  /** What each tier has made of this program. It lives as long as the program does. */
  private volatile @Nullable Object graph;

  private volatile @Nullable Object nativeCode;

  public Program(List<Function> functions, Statics statics) {
    this(functions, statics, false);
  }

  Program(List<Function> functions, Statics statics, boolean support) {
    this.functions = List.copyOf(functions);
    this.statics = statics;
    List<CallSite> sites = new ArrayList<>();
    List<Block> siteBlocks = new ArrayList<>();
    List<Function> siteOwners = new ArrayList<>();
    List<Instruction> raises = new ArrayList<>();
    boolean storesCell = false;
    int slots = 0;
    int size = 0;
    for (Function function : functions) {
      slots = Math.max(slots, function.slots());
      for (Block block : function.blocks()) {
        size += 2 + block.instructions.size() + block.liveIn.size() / 16;
        if (block.callSite != null) {
          number(block.callSite, sites);
          siteBlocks.add(block);
          siteOwners.add(function);
        }
        for (Instruction instruction : block.instructions) {
          storesCell |= mayStoreLibraryCell(instruction);
          if (instruction.op() == Op.NOTE_RAISE) {
            raises.add(instruction);
          }
        }
      }
    }
    // A raise gets a site too, so that one number says where an exception came from.
    for (Instruction raise : raises) {
      raise.immediate = number(new CallSite(1, new BitSet(0), raise.site()), sites);
    }
    changesLibraryState = storesCell;
    callSites = sites.toArray(new CallSite[0]);
    callers = siteBlocks.toArray(new Block[0]);
    owners = siteOwners.toArray(new Function[0]);
    largestFrame = slots * Layout.WORD;
    instructions = size;
    base = support ? Support.BASE : LabelSpace.reserve(this, functions.size() + 2 * sites.size());
  }

  private static boolean mayStoreLibraryCell(Instruction instruction) {
    return instruction.op() == Op.STORE_CELL
        && !(instruction.operand(0) instanceof Operand.Constant number
            && Layout.toInt(number.bits()) >= Cell.LIBRARY);
  }

  private int number(CallSite site, List<CallSite> sites) {
    site.label = functions.size() + 2 * sites.size();
    sites.add(site);
    return site.label;
  }

  public List<Function> functions() {
    return functions;
  }

  public Statics statics() {
    return statics;
  }

  /** Returns the first label. */
  public int base() {
    return base;
  }

  /** Returns the number of labels that lead to code. */
  public int labelCount() {
    return functions.size() + 2 * callers.length;
  }

  public boolean owns(int label) {
    return label >= base && label - base < functions.size() + 2 * callSites.length;
  }

  /** Returns the site that a label on the stack stands for. */
  public CallSite callSite(int label) {
    return callSites[(label - base - functions.size()) >> 1];
  }

  /** Returns the block that ends in that call. */
  public Block caller(int label) {
    return callers[(label - base - functions.size()) >> 1];
  }

  /** Returns the function that a label of either kind leads into. */
  public Function functionAt(int label) {
    int local = label - base;
    return local < functions.size()
        ? functions.get(local)
        : owners[(local - functions.size()) >> 1];
  }

  /** Returns the bits of an operand that is not a local. */
  public long bits(Operand constant) {
    return constant instanceof Operand.Code code
        ? Layout.code(base + code.function(), code.arity())
        : ((Operand.Constant) constant).bits();
  }

  /** Returns whether it may set one of the library's cells, such as the random state. */
  public boolean changesLibraryState() {
    return changesLibraryState;
  }

  /** Returns the bytes of the largest frame. */
  public int largestFrame() {
    return largestFrame;
  }

  /** Estimates the bytes of Java heap that the program takes. */
  public int weight() {
    long bytes = (long) instructions * BYTES_PER_INSTRUCTION + statics.bytes();
    return (int) Math.min(bytes, Integer.MAX_VALUE);
  }

  public @Nullable Object graph() {
    return graph;
  }

  public void keepGraph(Object graph) {
    this.graph = graph;
  }

  public @Nullable Object nativeCode() {
    return nativeCode;
  }

  public void keepNativeCode(@Nullable Object nativeCode) {
    this.nativeCode = nativeCode;
  }
}
