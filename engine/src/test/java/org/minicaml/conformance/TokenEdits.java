package org.minicaml.conformance;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a fuzzer's bytes as the choice of a test script and some edits to it. Changed bytes seldom
 * get past the parser; changed tokens often get past the type checker.
 */
final class TokenEdits {
  private static final int EDIT_BYTES = 5;
  private static final int MAX_EDITS = 4;
  private static final byte WRAP = 7;

  static final int MAX_BYTES = Short.BYTES + MAX_EDITS * EDIT_BYTES;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\(\\*.*?\\*\\)|\"(?:\\\\.|[^\"\\\\])*+\"|\\{\\|.*?\\|}|'\\\\?.\\d*'|\\d[\\w.]*"
              + "|(?:[A-Z]\\w*\\.)*[~?`']?\\w[\\w']*|\\[\\||\\|]|;;|[-+*/<>=|&@^:!.]+|\\S");

  private static final Pattern BEFORE_OPERAND =
      Pattern.compile("[-+*/<>=&@^:.]+|[\\w']+\\.[\\w']+|print_\\w+|in|if|then|else|match|to|do");
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?s)[(\"\\d].*|(?!(?:let|if|match|try|fun|function|for|while)$)[a-z][\\w']*");

  private static final List<String> NUMBERS =
      List.of(
          "0", "1", "2", "(-1)", "63", "64", "256", "100000", "0x7FFFFFFF", "max_int", "min_int");

  /**
   * Each keeps the type of the expression in its hole, and takes another way through the passes.
   */
  private static final List<String> WRAPPERS =
      List.of(
          "(Sys.opaque_identity %s)",
          "(reset (fun () -> %s))",
          "(shift (fun k -> k %s))",
          "(shift (fun k -> ignore (k %1$s); k %1$s))",
          "(escape (fun k -> k %s))",
          "(try %s with Exit -> assert false)",
          "(try raise Exit with Exit -> %s)",
          "(Lazy.force (lazy %s))",
          "(let r = ref %s in for _ = 1 to 2 do r := !r done; !r)",
          "(let rec go n = if n = 0 then %s else go (n - 1) in go 3)",
          "(let module M = struct let v = %s end in M.v)",
          "(match [| %s |] with [| v |] -> v | _ -> raise Not_found)",
          "((fun ?(v = %s) () -> v) ())",
          "(if Sys.opaque_identity true then %s else raise Exit)",
          "(if compare %1$s %1$s = Hashtbl.hash %1$s then raise Exit else %1$s)",
          "(assert false)");

  private static final List<List<String>> SCRIPTS =
      FuzzSeeds.scripts().stream().map(TokenEdits::tokens).filter(each -> !each.isEmpty()).toList();

  private TokenEdits() {}

  private static List<String> tokens(String script) {
    return TOKEN
        .matcher(script)
        .results()
        .map(MatchResult::group)
        .filter(token -> !token.startsWith("(*"))
        .toList();
  }

  /**
   * Returns an input for each script, with edits that are likely to keep it well typed. Some have
   * the full length, which Jazzer would take hours to reach by itself.
   */
  static List<byte[]> seeds() {
    Random random = new Random(1);
    List<byte[]> seeds = new ArrayList<>();
    for (int index = 0; index < SCRIPTS.size(); index++) {
      int edits = index % 8 == 0 ? MAX_EDITS : 1;
      ByteBuffer seed = ByteBuffer.allocate(Short.BYTES + edits * EDIT_BYTES);
      seed.putShort((short) index);
      while (seed.hasRemaining()) {
        seed.put(WRAP).putInt(random.nextInt());
      }
      seeds.add(seed.array());
    }
    return seeds;
  }

  static String script(byte[] input) {
    ByteBuffer bytes = ByteBuffer.wrap(input);
    List<String> tokens = new ArrayList<>(pick(SCRIPTS, input.length < 2 ? 0 : bytes.getChar()));
    while (bytes.remaining() >= EDIT_BYTES && !tokens.isEmpty()) {
      int kind = bytes.get() & 0xF;
      int at = bytes.getChar() % tokens.size();
      edit(tokens, kind, kind < WRAP ? at : nextOperand(tokens, at), bytes.getChar());
    }
    return String.join(" ", tokens).replace(" let ", "\nlet ");
  }

  private static void edit(List<String> tokens, int kind, int at, int choice) {
    List<String> phrase = phrase(tokens, at);
    String replacement =
        switch (kind) {
          case 0 -> "";
          case 1 -> pick(tokens, choice);
          case 2 -> String.join(" ", phrase(tokens, choice % tokens.size()));
          case 3 -> alike(pick(SCRIPTS, choice), tokens.get(at), choice);
          case 4, 5, 6 -> alike(tokens, tokens.get(at), choice);
          case 8, 9 -> pick(NUMBERS, choice);
          default -> pick(WRAPPERS, choice).formatted(String.join(" ", phrase));
        };
    phrase.clear();
    tokens.addAll(at, tokens(replacement));
  }

  /** Returns the next place that looks like an expression, or else {@code start}. */
  private static int nextOperand(List<String> tokens, int start) {
    for (int at = Math.max(1, start); at < tokens.size(); at++) {
      boolean follows = BEFORE_OPERAND.matcher(tokens.get(at - 1)).matches();
      if (follows && OPERAND.matcher(tokens.get(at)).matches()) {
        return at;
      }
    }
    return start;
  }

  /** Returns a view of a token, or of all up to its partner if it is an opening parenthesis. */
  private static List<String> phrase(List<String> tokens, int start) {
    int end = start;
    int open = 0;
    do {
      String token = tokens.get(end++);
      open += (token.equals("(") ? 1 : 0) - (token.equals(")") ? 1 : 0);
    } while (open > 0 && end < tokens.size());
    return tokens.subList(start, end);
  }

  /** Returns a token that starts with the same type of character as the model. */
  private static String alike(List<String> tokens, String model, int choice) {
    int type = Character.getType(model.charAt(0));
    List<String> similar =
        tokens.stream().filter(token -> Character.getType(token.charAt(0)) == type).toList();
    return similar.isEmpty() ? model : pick(similar, choice);
  }

  private static <T> T pick(List<T> choices, int choice) {
    return choices.get(choice % choices.size());
  }
}
