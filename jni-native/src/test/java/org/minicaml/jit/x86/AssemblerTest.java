package org.minicaml.jit.x86;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minicaml.jit.x86.Place.Register.R12;
import static org.minicaml.jit.x86.Place.Register.R13;
import static org.minicaml.jit.x86.Place.Register.R15;
import static org.minicaml.jit.x86.Place.Register.R9;
import static org.minicaml.jit.x86.Place.Register.RAX;
import static org.minicaml.jit.x86.Place.Register.RBP;
import static org.minicaml.jit.x86.Place.Register.RCX;
import static org.minicaml.jit.x86.Place.Register.RSI;

import com.github.icedland.iced.x86.dec.ByteArrayCodeReader;
import com.github.icedland.iced.x86.dec.Decoder;
import com.github.icedland.iced.x86.fmt.MemorySizeOptions;
import com.github.icedland.iced.x86.fmt.NumberBase;
import com.github.icedland.iced.x86.fmt.StringOutput;
import com.github.icedland.iced.x86.fmt.intel.IntelFormatter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.minicaml.jit.x86.Assembler.Alu;
import org.minicaml.jit.x86.Assembler.FloatOp;
import org.minicaml.jit.x86.Assembler.Shift;
import org.minicaml.jit.x86.Assembler.Width;
import org.minicaml.jit.x86.Place.Register;
import org.minicaml.jit.x86.Place.Xmm;

class AssemblerTest {
  private static final long ADDRESS = 0x10000;

  @SuppressWarnings("ByteBufferBackingArray") // The image is allocated here, at offset 0.
  private record Assembled(ByteBuffer image, int codeBytes) {
    static Assembled of(Consumer<Assembler> writer) {
      Assembler asm = new Assembler();
      writer.accept(asm);
      asm.image().layOut();
      ByteBuffer image =
          ByteBuffer.allocate(asm.image().totalBytes()).order(ByteOrder.LITTLE_ENDIAN);
      asm.image().write(image, ADDRESS);
      return new Assembled(image, asm.image().codeBytes());
    }

    String hex() {
      return HexFormat.of().formatHex(image.array(), 0, codeBytes);
    }

    List<String> text() {
      IntelFormatter formatter = new IntelFormatter();
      formatter.getOptions().setNumberBase(NumberBase.DECIMAL);
      formatter.getOptions().setSignedImmediateOperands(true);
      formatter.getOptions().setMemorySizeOptions(MemorySizeOptions.MINIMAL);
      Decoder decoder = new Decoder(64, new ByteArrayCodeReader(image.array()), 0);
      List<String> lines = new ArrayList<>();
      StringOutput line = new StringOutput();
      while (decoder.getIP() < codeBytes) {
        formatter.format(decoder.decode(), line);
        lines.add(line.toStringAndReset());
      }
      return lines;
    }
  }

  private static void check(String text, String hex, Consumer<Assembler> writer) {
    Assembled code = Assembled.of(writer);
    assertThat(String.join("; ", code.text())).isEqualTo(text);
    assertThat(code.hex()).as(text).isEqualTo(hex);
  }

  @Test
  void words() {
    check("mov r9,rsi", "4c8bce", asm -> asm.mov(R9, RSI));
    check("mov r9d,7", "41b907000000", asm -> asm.mov(R9, 7));
    check("mov rcx,-2", "48c7c1feffffff", asm -> asm.mov(RCX, -2));
    check(
        "movzx esi,byte ptr [rax]", "400fb630", asm -> asm.mov(Width.BYTE, RSI, Place.at(RAX, 0)));
    check("mov [rax],sil", "408830", asm -> asm.store(Width.BYTE, Place.at(RAX, 0), RSI));
    check("sub r13,3", "4983ed03", asm -> asm.alu(Alu.SUB, R13, 3));
    check("cmp rcx,128", "4881f980000000", asm -> asm.alu(Alu.CMP, RCX, 128));
    check("test sil,1", "40f6c601", asm -> asm.test(RSI, 1));
    check("sar r9,63", "49c1f93f", asm -> asm.shift(Shift.SAR, R9, 63));
    check("shrx rcx,r9,rsi", "c4c2cbf7c9", asm -> asm.shift(Shift.SHR, RCX, R9, RSI));
    check("imul rcx,r9,300", "4969c92c010000", asm -> asm.multiply(RCX, R9, 300));
    check("cqo; idiv rsi", "489948f7fe", asm -> asm.divide(RSI));
    check("bswap r9", "490fc9", asm -> asm.swapBytes(R9));
    check("setl sil", "400f9cc6", asm -> asm.setIf(Condition.LESS, RSI));
    check("cmovns rcx,r9", "490f49c9", asm -> asm.movIf(Condition.NO_SIGN, RCX, R9));
  }

  @Test
  void floats() {
    Xmm low = new Xmm(1);
    Xmm high = new Xmm(14);
    check("vaddsd xmm1,xmm14,xmm1", "c58b58c9", asm -> asm.floatOp(FloatOp.ADD, low, high, low));
    check(
        "vdivsd xmm14,xmm1,xmm14", "c441735ef6", asm -> asm.floatOp(FloatOp.DIV, high, low, high));
    check("vmovq xmm1,r9", "c4c1f96ec9", asm -> asm.mov(low, R9));
    check("vmovq rcx,xmm14", "c461f97ef1", asm -> asm.store(RCX, high));
    check("vmovsd [rbp-8],xmm1", "c5fb114df8", asm -> asm.store(Place.at(RBP, -8), low));
    check("vcvtsi2sd xmm1,xmm14,rsi", "c4e18b2ace", asm -> asm.floatOfWord(low, high, RSI));
    check("vcvttsd2si r9,xmm1", "c461fb2cc9", asm -> asm.wordOfFloat(R9, low));
    check("vroundsd xmm1,xmm14,xmm1,9", "c4e3090bc909", asm -> asm.round(low, high, low, 1));
    check("vucomisd xmm1,xmm14", "c4c1792ece", asm -> asm.compareFloats(low, high));
  }

  @Test
  void everyAddressDecodesAsItWasWritten() {
    for (Register base : Register.values()) {
      for (Register index : List.of(RAX, RBP, R12, R15)) {
        for (int displacement : List.of(0, 127, -128, 128, -129)) {
          String constant = displacement == 0 ? "" : "%+d".formatted(displacement);
          Assembled code =
              Assembled.of(
                  asm -> {
                    asm.mov(R9, Place.at(base, displacement));
                    asm.mov(new Xmm(9), Place.at(base, index, 4, displacement));
                  });
          assertThat(code.text())
              .containsExactly(
                  ("mov r9,[" + base + constant + "]").toLowerCase(Locale.ROOT),
                  ("vmovsd xmm9,[" + base + "+" + index + "*4" + constant + "]")
                      .toLowerCase(Locale.ROOT));
        }
      }
    }
  }

  @Test
  void aJumpIsShortExactlyWhenThatReaches() {
    for (int distance : List.of(127, 128)) {
      Label end = new Label();
      Assembled code =
          Assembled.of(
              asm -> {
                asm.jump(Condition.EQUAL, end);
                for (int i = 0; i < distance; i++) {
                  asm.ret();
                }
                asm.bind(end);
              });
      assertThat(code.hex()).startsWith(distance == 127 ? "747fc3" : "0f8480000000c3");
    }
  }

  @Test
  void aBranchOverAJumpBecomesOneBranch() {
    Assembled code =
        Assembled.of(
            asm -> {
              Label top = asm.here();
              Label out = new Label();
              asm.ret();
              asm.jump(Condition.LESS, out);
              asm.jump(top);
              asm.bind(out);
              asm.ret();
            });
    assertThat(code.text()).containsExactly("ret", "jge short 0", "ret");
  }

  @Test
  void dataFollowsTheCodeOnAPageOfItsOwn() {
    Assembled code =
        Assembled.of(
            asm -> {
              asm.multiply(RCX, asm.image().constant(1L << 40), 3);
              asm.lea(Width.QWORD, RAX, asm.image().table(List.of(asm.here())));
            });
    assertThat(code.text()).containsExactly("imul rcx,[4096],3", "lea rax,[4104]");
    assertThat(code.image().getLong(4096)).isEqualTo(1L << 40);
    assertThat(code.image().getLong(4104)).isEqualTo(ADDRESS + 8);
  }
}
