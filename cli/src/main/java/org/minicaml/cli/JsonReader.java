package org.minicaml.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Source;

/** Reads JSON into maps, lists and scalars. A number with a fraction keeps its digits. */
final class JsonReader {
  private static final int MAX_DEPTH = 500;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** The parts of Jackson's messages that speak to a Java programmer. */
  private static final Pattern ADVICE =
      Pattern.compile(
          ": enable `.*| \\(not recognized as one .*|, from `[^`]*`| \\(for \\w+ starting at .*");

  private final Source source;
  private final JsonParser parser;

  private JsonReader(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  static @Nullable Object read(TextFile file) throws CompilationException {
    Source source = Source.of(file.name(), file.text());
    try (JsonParser parser = JSON.createParser(source.text())) {
      return new JsonReader(source, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Object document() throws IOException, CompilationException {
    try {
      if (parser.nextToken() == null) {
        throw error(parser.currentLocation(), "it is empty");
      }
      Object value = value();
      if (parser.nextToken() != null) {
        throw error(parser.currentTokenLocation(), "there is more after the first value");
      }
      return value;
    } catch (JsonEOFException e) {
      throw error(parser.currentLocation(), "it ends too soon");
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw error(place, ADVICE.matcher(e.getOriginalMessage()).replaceAll(""));
    } catch (NumberFormatException e) {
      throw error(parser.currentTokenLocation(), "this number is out of range");
    }
  }

  private @Nullable Object value() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> members();
      case START_ARRAY -> elements();
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      default -> throw new IllegalStateException("no value starts with " + parser.currentToken());
    };
  }

  private Map<String, @Nullable Object> members() throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      members.put(name, value());
    }
    return members;
  }

  private List<@Nullable Object> elements() throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value());
    }
    return elements;
  }

  private CompilationException error(JsonLocation place, String reason) {
    String text = source.text();
    int start = (int) Math.max(0, Math.min(place.getCharOffset(), text.length()));
    int end = Math.min(start + 1, text.length());
    String cause = lookalikeIn(text.substring(Math.max(0, start - 1), end));
    return TextFile.refusal(
        Diagnostic.error(
            source.span(start, end), "Invalid JSON: " + (cause == null ? reason : cause)));
  }

  /** Word processors and web pages put in characters that look right, and are not. */
  private static @Nullable String lookalikeIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if ("“”„‘’".indexOf(character) >= 0) {
        return "this is a curly quote (" + character + "); write a straight one (\")";
      }
      if (character != ' ' && Character.isSpaceChar(character)) {
        return "this is a non-breaking or typographic space (U+%04X); write an ordinary one"
            .formatted((int) character);
      }
    }
    return null;
  }
}
