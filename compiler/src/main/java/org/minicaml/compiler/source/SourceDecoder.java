package org.minicaml.compiler.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Turns a file into text, however an editor saved it: as UTF-8, UTF-16 or UTF-32, with a byte-order
 * mark or without.
 */
public final class SourceDecoder {
  private SourceDecoder() {}

  /**
   * Returns the text, less its byte-order mark.
   *
   * @param name what an error calls the file
   * @throws CompileException at the first bytes that are not text
   */
  public static String decode(String name, byte[] bytes) {
    Charset charset = detect(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(input, output, true).isError()) {
      int offset = Source.of(name, output.flip().toString()).text().length();
      Span span = Source.of(name, new String(bytes, charset)).span(offset, offset + 1);
      String found = HexFormat.of().withUpperCase().toHexDigits(input.get());
      throw new CompileException(
          span,
          "The file is not valid " + charset.name() + ": it has the byte 0x" + found + " here",
          "It may be in an older encoding, such as Latin-1 or Windows-1252. Save it as UTF-8.");
    }
    output.flip();
    if (output.hasRemaining() && output.charAt(0) == 0xFEFF) {
      output.position(1);
    }
    return output.toString();
  }

  /** Without a mark, the zero bytes of a first character in ASCII give the encoding away. */
  private static Charset detect(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int firstPair = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
    if (firstPair == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if (firstPair == 0) {
      return Charset.forName("UTF-32BE");
    }
    return firstPair == 0xFEFF || bytes[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
