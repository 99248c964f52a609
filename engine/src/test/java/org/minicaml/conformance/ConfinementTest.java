package org.minicaml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.icedland.iced.x86.Instruction;
import com.github.icedland.iced.x86.Mnemonic;
import com.github.icedland.iced.x86.Register;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.minicaml.runtime.program.Program;
import org.minicaml.runtime.program.Support;

class ConfinementTest {
  private static final byte NOP = (byte) 0x90;
  private static final String WALK =
      """
      let rec sum = function [] -> 0 | (a, i) :: rest -> a.(i) + sum rest
      let () = print_int (sum (Sys.opaque_identity [ ([| 1; 2 |], 1) ]))
      """;

  @Test
  void everyAccessInTheCorpusIsConfined() {
    List<Program> programs = new ArrayList<>(List.of(Support.program()));
    for (String folder :
        List.of(
            "corpus/core", "corpus/collector", "corpus/control", "corpus/library", "corruption")) {
      for (CorpusFile file : CorpusFile.under(Path.of("src/test/resources", folder))) {
        if (!file.has("error")) {
          programs.add(file.compile().program());
        }
      }
    }
    int instructions =
        programs.stream().mapToInt(program -> new ConfinementCheck(program).run()).sum();
    assertThat(instructions).isGreaterThan(50_000);
  }

  @Test
  void theCheckMissesNoMask() {
    Program program = new Subject("walk.ml", WALK).program();
    List<Instruction> masks =
        new ConfinementCheck(program)
            .decode().stream()
                .filter(
                    each ->
                        each.getMnemonic() == Mnemonic.AND
                            && each.getOp1Register() == Register.R14D)
                .toList();
    assertThat(masks).hasSizeGreaterThan(3);
    for (Instruction mask : masks) {
      ConfinementCheck check = new ConfinementCheck(program);
      for (int i = 0; i < mask.getLength(); i++) {
        check.image.put((int) mask.getIP() + i, NOP);
      }
      assertThatThrownBy(check::run).hasMessageContaining("not confined");
    }
  }

  @Test
  void aScriptsConstantsAreNotInItsCode() {
    String script =
        "let n = Sys.opaque_identity 7 let () = print_int (n lxor 0x1234567 + n * 0x7654321)";
    ConfinementCheck check = new ConfinementCheck(new Subject("spray.ml", script).program());
    List<Instruction> code = check.decode();
    long end = code.get(code.size() - 1).getNextIP();
    ByteBuffer image = check.image.order(ByteOrder.LITTLE_ENDIAN);
    List<Integer> places = new ArrayList<>();
    for (int at = 0; at + Integer.BYTES <= image.capacity(); at++) {
      if (image.getInt(at) == 2 * 0x1234567 || image.getInt(at) == 0x7654321) {
        places.add(at);
      }
    }
    assertThat(places).hasSize(2).allMatch(at -> at >= end);
  }
}
