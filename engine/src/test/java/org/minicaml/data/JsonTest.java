package org.minicaml.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.minicaml.data.Property.Trial;

class JsonTest {
  private static final JsonFactory JACKSON = new JsonFactory();

  private static final List<String> SCALARS =
      List.of(
          "null",
          "true",
          "false",
          "0",
          "-0",
          "12",
          "1.50",
          "-2e+10",
          "3E-2",
          "1234567890123456789012");
  private static final List<String> IN_STRINGS =
      List.of("a", "é", "語", " ", "\\n", "\\\"", "\\\\", "\\/", "\\b", "\\f", "\\u0000", "\\u00e9");
  private static final List<String> SLIPS =
      List.of(
          "", ",", ":", "\"", "'", "\\", "]", "}", "[", "0", ".", "e", "-", "+", "\n", "\f", "/");

  /** Lists a value as Jackson's parser does, token by token. */
  private static final String TOKENS =
      """
      let rec tokens = function
        | Json.Null -> [ "null" ]
        | Bool truth -> [ string_of_bool truth ]
        | Number digits -> [ digits ]
        | String s -> [ "'" ^ s ]
        | Array elements -> ("[" :: List.concat_map tokens elements) @ [ "]" ]
        | Object members ->
          ("{" :: List.concat_map (fun (key, json) -> key :: tokens json) members) @ [ "}" ]
      ;;
      """;

  private static String document(Random random, int depth) {
    int form = random.nextInt(depth == 0 ? 2 : 5);
    if (form < 2) {
      return form == 0 ? Property.oneOf(random, SCALARS) : string(random);
    }
    boolean isArray = form == 2;
    StringJoiner items = new StringJoiner(",\r\n", isArray ? "[" : "{\t", isArray ? " ]" : "}");
    for (int count = random.nextInt(4); count > 0; count--) {
      items.add((isArray ? "" : string(random) + " : ") + document(random, depth - 1));
    }
    return items.toString();
  }

  private static String string(Random random) {
    return "\"" + Property.joined(random, IN_STRINGS, 4) + "\"";
  }

  /** Returns the tokens of a document, or null if Jackson refuses it. */
  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    try (JsonParser parser = JACKSON.createParser(text)) {
      do {
        JsonToken token = parser.nextToken();
        if (token == null) {
          return null;
        }
        tokens.add((token == JsonToken.VALUE_STRING ? "'" : "") + parser.getText());
      } while (!parser.getParsingContext().inRoot());
      return parser.nextToken() == null ? tokens : null;
    } catch (IOException malformed) {
      return null;
    }
  }

  @Test
  void acceptsAndRefusesAsJacksonDoes() throws Exception {
    Property.check(
        TOKENS + "Option.map tokens (Json.of_string_opt text)",
        random -> {
          StringBuilder text = new StringBuilder(document(random, 3));
          int slip = random.nextInt(text.length());
          text.replace(slip, slip + random.nextInt(2), Property.oneOf(random, SLIPS));
          return new Trial(Map.of("text", text.toString()), tokens(text.toString()));
        });
  }

  @Test
  void writesWhatReadsBackTheSame() throws Exception {
    Property.check(
        TOKENS
            + """
            let json = Json.of_string text in
            List.map (fun write -> tokens (Json.of_string (write json)))
              [ Json.to_string; Json.to_pretty_string ]
            """,
        random -> {
          String text = document(random, 3);
          return new Trial(Map.of("text", text), List.of(tokens(text), tokens(text)));
        });
  }
}
