package org.minicaml.data;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.minicaml.data.Property.Trial;

class TextTest {
  private static final List<String> CHARACTERS =
      List.of(
          "a", "B", "é", "ß", "İ", "ı", "ǆ", "ŉ", "ﬃ", "語", "😀", "𐐀", " ", "\u00A0", "\u2003",
          "\n");

  private static long position(String text, int index) {
    return index < 0 ? -1 : text.codePointCount(0, index);
  }

  @Test
  void countsCasesAndTrimsAsTheJdkDoes() throws Exception {
    Property.check(
        "Text.(length s, uppercase s, lowercase s, trim s, reverse s, of_uchars (to_uchars s), lines s)",
        random -> {
          String s = Property.joined(random, CHARACTERS, 10);
          return new Trial(
              Map.of("s", s),
              List.of(
                  position(s, s.length()),
                  s.toUpperCase(Locale.ROOT),
                  s.toLowerCase(Locale.ROOT),
                  s.replaceAll("(?U)\\A\\s+|\\s+\\z", ""),
                  new StringBuilder(s).reverse().toString(),
                  s,
                  s.lines().toList()));
        });
  }

  @Test
  void aSigmaThatEndsAWordIsFinal() throws Exception {
    Property.check(
        "Text.lowercase s",
        random -> {
          String s = Property.joined(random, List.of("Σ", "Α", "b", " "), 6);
          return new Trial(Map.of("s", s), s.toLowerCase(Locale.ROOT));
        });
  }

  @Test
  void slicesByCodePoint() throws Exception {
    Property.check(
        "Text.[sub s i (j - i); slice s i j; drop i (take j s)]",
        random -> {
          String s = Property.joined(random, CHARACTERS, 10);
          int j = random.nextInt(s.codePointCount(0, s.length()) + 1);
          int i = random.nextInt(j + 1);
          String slice = s.substring(s.offsetByCodePoints(0, i), s.offsetByCodePoints(0, j));
          return new Trial(Map.of("s", s, "i", i, "j", j), List.of(slice, slice, slice));
        });
  }

  @Test
  void searchesAsTheJdkDoes() throws Exception {
    List<String> few = List.of("a", "a", "😀");
    Property.check(
        """
        let found = Option.value ~default:(-1) in
        (found (Text.index_of ~sub s), found (Text.last_index_of ~sub s),
         Text.split ~sep:sub s, Text.replace ~sub ~by:"é" s)
        """,
        random -> {
          String s = Property.joined(random, few, 20);
          String sub = Property.oneOf(random, few) + Property.joined(random, few, 4);
          return new Trial(
              Map.of("s", s, "sub", sub),
              List.of(
                  position(s, s.indexOf(sub)),
                  position(s, s.lastIndexOf(sub)),
                  List.of(s.split(Pattern.quote(sub), -1)),
                  s.replace(sub, "é")));
        });
  }

  @Test
  void validatesAsTheJdkDecodes() throws Exception {
    List<Integer> leading =
        List.of(0x41, 0x80, 0xC1, 0xC2, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF4, 0xF5);
    List<Integer> following = List.of(0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0);
    Property.check(
        "Text.is_valid (Bytes.to_string b)",
        random -> {
          byte[] bytes = new byte[random.nextInt(1, 5)];
          for (int index = 0; index < bytes.length; index++) {
            bytes[index] = Property.oneOf(random, index == 0 ? leading : following).byteValue();
          }
          return new Trial(Map.of("b", bytes), isUtf8(bytes));
        });
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
