package org.quiddity.cli;

import java.util.List;
import org.quiddity.verdict.Result;

/** The exit statuses of all commands. Where several apply, the highest is given. */
final class ExitStatus {
  static final int OK = 0;
  static final int NOT_OK = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitStatus() {}

  static int of(List<Result> results) {
    return results.stream().mapToInt(result -> of(result.status())).max().orElse(OK);
  }

  private static int of(Result.Status status) {
    return switch (status) {
      case PASSED, EXPECTED -> OK;
      case FAILED -> NOT_OK;
      case INVALID -> BAD_INPUT;
      case FAULT -> FAULT;
    };
  }
}
