package inkspline.cli;

/** The command line itself is wrong, whatever the files hold. */
final class UsageException extends RuntimeException {
  UsageException(String message) {
    super(message);
  }
}
