package org.minicaml.compiler.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.syntax.SyntaxPrinter;

class SourceDecoderTest {
  private static final String SCRIPT = "let s = \"é😀\nb\" ^ {|c\nd|}\n";

  private static String tree(String script) {
    return SyntaxPrinter.print(Parser.parseImplementation(Source.of("test.ml", script)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachEncodingWithAMarkOrWithout(String encoding) {
    Charset charset = Charset.forName(encoding);
    assertEquals(SCRIPT, SourceDecoder.decode("test.ml", SCRIPT.getBytes(charset)));
    assertEquals(SCRIPT, SourceDecoder.decode("test.ml", ("\uFEFF" + SCRIPT).getBytes(charset)));
  }

  @Test
  void aScriptMeansTheSameHoweverItWasSaved() {
    String saved = "\uFEFF#!/usr/bin/env minicaml\r\n" + SCRIPT.replace("\n", "\r\n");
    assertEquals(tree(SCRIPT), tree(saved));
  }

  @Test
  void locatesBytesThatAreNotUtf8() {
    byte[] latin1 = "let a = 1\r\nlet s = \"café\"".getBytes(StandardCharsets.ISO_8859_1);
    String message =
        assertThrows(CompileException.class, () -> SourceDecoder.decode("old.ml", latin1))
            .getMessage();
    assertTrue(message.startsWith("old.ml:2:13: error: The file is not valid UTF-8"), message);
    assertTrue(message.contains("0xE9"), message);
  }
}
