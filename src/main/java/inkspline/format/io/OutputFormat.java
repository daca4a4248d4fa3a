package inkspline.format.io;

/**
 * A format that can be saved or exported.
 *
 * @param name what users call it
 * @param extension chooses it; in lower case and without the dot
 */
public record OutputFormat(String name, String extension, FormatWriter writer) {}
