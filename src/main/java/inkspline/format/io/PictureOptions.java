package inkspline.format.io;

/** How a picture is made. */
public record PictureOptions() {
  public static final PictureOptions DEFAULT = new PictureOptions();
}
