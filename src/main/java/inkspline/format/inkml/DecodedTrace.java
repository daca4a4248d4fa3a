package inkspline.format.inkml;

import inkspline.format.reading.RawStroke;
import inkspline.ink.Style;
import java.util.List;

/**
 * A stroke as read, before the file's scale of pressure is known.
 *
 * @param parts grows as further traces continue it
 * @param normalised whether its pressures are already fractions of full pressure
 */
record DecodedTrace(List<RawStroke> parts, Style style, boolean normalised) {}
