package inkspline.solid;

/** A named mesh of one colour: a stroke, or a surface of an SMS file. */
public record Part(String name, int argb, Mesh mesh) {}
