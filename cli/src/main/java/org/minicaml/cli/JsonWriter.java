package org.minicaml.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.ScriptFunction;
import org.minicaml.Variant;

/** Writes the Java form of a script's value as compact JSON. */
final class JsonWriter {
  private static final int MAX_DEPTH = 900;

  private static final JsonFactory JSON = new JsonFactory();

  private final JsonGenerator out;

  private JsonWriter(JsonGenerator out) {
    this.out = out;
  }

  /**
   * Returns the value on one line.
   *
   * @throws CommandException if JSON cannot express it
   */
  static String write(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      new JsonWriter(out).value(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void value(@Nullable Object value) throws IOException {
    if (out.getOutputContext().getNestingDepth() > MAX_DEPTH) {
      throw inexpressible("is nested more than " + MAX_DEPTH + " deep");
    }
    if (value instanceof Map<?, ?> members) {
      members(members);
    } else if (value instanceof List<?> elements) {
      elements(elements);
    } else if (value instanceof Variant variant) {
      variant(variant);
    } else {
      scalar(value);
    }
  }

  private void members(Map<?, ?> members) throws IOException {
    out.writeStartObject();
    for (Map.Entry<?, ?> member : members.entrySet()) {
      out.writeFieldName(String.valueOf(member.getKey()));
      value(member.getValue());
    }
    out.writeEndObject();
  }

  private void elements(List<?> elements) throws IOException {
    out.writeStartArray();
    for (Object element : elements) {
      value(element);
    }
    out.writeEndArray();
  }

  private void variant(Variant variant) throws IOException {
    List<@Nullable Object> arguments = variant.arguments();
    if (arguments.isEmpty()) {
      out.writeString(variant.name());
      return;
    }
    out.writeStartObject();
    out.writeFieldName(variant.name());
    value(arguments.size() == 1 ? arguments.get(0) : arguments);
    out.writeEndObject();
  }

  private void scalar(@Nullable Object value) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw inexpressible("holds the float " + number);
      }
      out.writeNumber(NumberOutput.toString(number, /* useFastWriter= */ true));
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number.scale() < 0 ? number.toString() : number.toPlainString());
    } else if (value instanceof Number number) {
      out.writeNumber(number.toString());
    } else if (value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (isText(value)) {
      out.writeString(value.toString());
    } else {
      throw inexpressible(
          value instanceof ScriptFunction ? "holds a function" : "holds an abstract value");
    }
  }

  private static boolean isText(Object value) {
    return value instanceof String
        || value instanceof Character
        || value instanceof TemporalAccessor
        || value instanceof TemporalAmount
        || value instanceof ZoneId;
  }

  private static CommandException inexpressible(String reason) {
    return new CommandException("--json: the result has no JSON form, since it " + reason);
  }
}
