package org.minicaml.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.minicaml.embedding.Engines.eval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** The quick conversions of numbers stop exactly where a check is needed. */
class ShortcutsTest {
  private static final long MAX_INT = (1L << 62) - 1;

  @Test
  void aLongGoesInIfItHas63Bits() throws ScriptException {
    LongUnaryOperator next = number -> number + 1;
    assertThat(eval("x + 0", "x", MAX_INT)).isEqualTo(MAX_INT);
    assertThat(eval("x + 0", "x", -MAX_INT - 1)).isEqualTo(-MAX_INT - 1);
    assertThat(eval("next (-2) + 0", "next", next)).isEqualTo(-1L);
    assertThatThrownBy(() -> eval("x + 0", "x", -MAX_INT - 2)).hasMessageContaining("range");
    assertThatThrownBy(() -> eval("next max_int + 0", "next", next))
        .hasMessageContaining("The result of next")
        .hasMessageContaining("range");
  }

  @Test
  void anIntComesOutIfJavasHoldsIt() throws ScriptException {
    IntUnaryOperator same = number -> number;
    assertThat(eval("same 0x7fff_ffff + 0", "same", same)).isEqualTo((long) Integer.MAX_VALUE);
    assertThatThrownBy(() -> eval("same 0x8000_0000 + 0", "same", same))
        .hasMessageContaining("Argument 1 of same");
  }

  @Test
  void argumentsMayTakeDifferentWays() throws ScriptException {
    DoubleBinaryOperator minus = (left, right) -> left - right;
    assertThat(eval("minus 2.5 1. +. 0.", "minus", minus)).isEqualTo(1.5);
    assertThat(eval("minus 2.5 1 +. 0.", "minus", minus)).isEqualTo(1.5);
    assertThat(eval("minus (2.5, 1.) +. 0.", "minus", minus)).isEqualTo(1.5);
  }
}
