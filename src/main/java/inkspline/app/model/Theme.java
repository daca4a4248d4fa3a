package inkspline.app.model;

/** The window's colours. The paper stays light in both, because ink keeps its colour. */
public enum Theme {
  LIGHT,
  DARK
}
