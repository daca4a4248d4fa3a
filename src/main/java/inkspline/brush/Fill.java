package inkspline.brush;

/** An outline and the colour, alpha included, that fills it. */
public record Fill(Outline outline, int argb) {}
