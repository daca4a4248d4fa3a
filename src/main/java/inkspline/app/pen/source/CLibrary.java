package inkspline.app.pen.source;

import com.sun.jna.NativeLibrary;

/** A library's functions, by name. Handles are passed as longs. Tests put scripts in its place. */
interface CLibrary {
  <T> T call(Class<T> result, String function, Object... arguments);

  static CLibrary load(String name) {
    NativeLibrary library = NativeLibrary.getInstance(name);
    return new CLibrary() {
      @Override
      @SuppressWarnings("unchecked") // JNA returns the class that it is asked for.
      public <T> T call(Class<T> result, String function, Object... arguments) {
        return (T) library.getFunction(function).invoke(result, arguments);
      }
    };
  }

  default void run(String function, Object... arguments) {
    call(Void.class, function, arguments);
  }

  default int callInt(String function, Object... arguments) {
    return call(Integer.class, function, arguments);
  }

  default long callLong(String function, Object... arguments) {
    return call(Long.class, function, arguments);
  }
}
