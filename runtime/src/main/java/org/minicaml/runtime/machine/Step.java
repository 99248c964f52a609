package org.minicaml.runtime.machine;

/** What a tier asks the driver to do next, with the {@link Registers} that say more. */
enum Step {
  /** Enter {@code label}; the arguments are in their slots. */
  CALL,
  /** Give {@code value} to the label at the frame pointer. */
  RETURN,
  /** Give it to the label after that one. */
  THROW,
  /** Run {@code instruction}, then go on at {@code pc}. */
  MACHINE_STOP,
  /** Run {@code instruction}, then go on at {@code stop}. */
  NATIVE_STOP
}
