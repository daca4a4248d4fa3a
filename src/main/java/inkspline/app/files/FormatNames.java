package inkspline.app.files;

import inkspline.app.text.Messages;

/** What the window calls a format. */
final class FormatNames {
  private FormatNames() {}

  /** The name in the window's language or, where there is none, the format's own. */
  static String of(String extension, String ownName) {
    String key = "format." + extension;
    return Messages.SHELL.has(key) ? Messages.SHELL.get(key) : ownName;
  }
}
