package org.minicaml.runtime.program;

/**
 * The exceptions that exist before the library does. Their numbers are small and negative; the
 * library's own are fixed numbers below these, and a script's are positive and made at run time.
 */
public enum PredefinedException {
  OUT_OF_MEMORY("Out_of_memory", -1),
  SYS_ERROR("Sys_error", -2),
  FAILURE("Failure", -3),
  INVALID_ARGUMENT("Invalid_argument", -4),
  END_OF_FILE("End_of_file", -5),
  DIVISION_BY_ZERO("Division_by_zero", -6),
  NOT_FOUND("Not_found", -7),
  MATCH_FAILURE("Match_failure", -8),
  STACK_OVERFLOW("Stack_overflow", -9),
  SYS_BLOCKED_IO("Sys_blocked_io", -10),
  ASSERT_FAILURE("Assert_failure", -11),
  UNDEFINED_RECURSIVE_MODULE("Undefined_recursive_module", -12),
  /** {@code Host.Error of string}: a host function failed. A handle to the cause follows. */
  HOST_ERROR("Host.Error", -13);

  private final String constructor;
  private final int number;

  PredefinedException(String constructor, int number) {
    this.constructor = constructor;
    this.number = number;
  }

  public String constructor() {
    return constructor;
  }

  public int number() {
    return number;
  }
}
