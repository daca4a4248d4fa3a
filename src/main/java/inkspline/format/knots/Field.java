package inkspline.format.knots;

/** The kinds of number in a knot file. Each learns apart, under a code that must never change. */
enum Field {
  FLAG(0),
  SETTING(1),
  TEXT(2),
  STROKE_COUNT(3),
  KNOT_COUNT(4),
  CORNER(5),
  START_X(6),
  START_Y(7),
  STEP_X(8),
  STEP_Y(9),
  KEY_COUNT(10),
  KEY_GAP(11),
  FIRST_VALUE(12),
  VALUE_STEP(13),
  GREY(14);

  final int code;

  Field(int code) {
    this.code = code;
  }
}
