package org.minicaml.cli;

import com.github.icedland.iced.x86.Code;
import com.github.icedland.iced.x86.Instruction;
import com.github.icedland.iced.x86.dec.ByteArrayCodeReader;
import com.github.icedland.iced.x86.dec.Decoder;
import com.github.icedland.iced.x86.fmt.FormatterOptions;
import com.github.icedland.iced.x86.fmt.StringOutput;
import com.github.icedland.iced.x86.fmt.intel.IntelFormatter;

/** Shows x86-64 code in Intel's syntax, with offsets from the start of the program's code. */
final class Disassembly {
  private static final int BITNESS = 64;

  private Disassembly() {}

  static String of(String function, int start, byte[] code) {
    IntelFormatter formatter = formatter();
    Decoder decoder = new Decoder(BITNESS, new ByteArrayCodeReader(code));
    decoder.setIP(start);
    StringOutput text = new StringOutput();
    StringBuilder listing = new StringBuilder(function).append(":\n");
    while (decoder.getIP() < start + code.length) {
      Instruction instruction = decoder.decode();
      if (instruction.getCode() == Code.INT3) {
        continue; // Padding between functions.
      }
      formatter.format(instruction, text);
      listing.append("  %04x  %s\n".formatted(instruction.getIP(), text.toStringAndReset()));
    }
    return listing.toString();
  }

  private static IntelFormatter formatter() {
    IntelFormatter formatter = new IntelFormatter();
    FormatterOptions options = formatter.getOptions();
    options.setFirstOperandCharIndex(10);
    options.setSpaceAfterOperandSeparator(true);
    options.setHexPrefix("0x");
    options.setHexSuffix("");
    options.setUppercaseHex(false);
    options.setBranchLeadingZeros(false);
    options.setShowBranchSize(false);
    return formatter;
  }
}
