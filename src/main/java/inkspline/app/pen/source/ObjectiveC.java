package inkspline.app.pen.source;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.util.HashMap;
import java.util.Map;

/** As much of the Objective-C runtime as reading an NSEvent takes. Objects are longs; nil is 0. */
final class ObjectiveC {
  // Clang's Block ABI: a literal of {isa, flags, reserved, invoke, descriptor}, here followed by
  // its descriptor of {reserved, size}.
  private static final int BLOCK_FLAGS = 8;
  private static final int BLOCK_INVOKE = 16;
  private static final int BLOCK_DESCRIPTOR = 24;
  private static final int BLOCK_SIZE = 32;
  private static final int BLOCK_IS_GLOBAL = 1 << 28;

  /** An NSPoint. Both processors return it in registers, so plain objc_msgSend serves. */
  @Structure.FieldOrder({"x", "y"})
  public static final class Point extends Structure implements Structure.ByValue {
    public double x;
    public double y;
  }

  /** The body of a block that takes an object and returns one. */
  interface BlockBody extends Callback {
    long invoke(long block, long argument);
  }

  private final CLibrary runtime;
  private final long globalBlockClass;
  private final Map<String, Long> selectors = new HashMap<>();

  /** {@code globalBlockClass} is the address of {@code _NSConcreteGlobalBlock}. */
  ObjectiveC(CLibrary runtime, long globalBlockClass) {
    this.runtime = runtime;
    this.globalBlockClass = globalBlockClass;
  }

  long classNamed(String name) {
    return runtime.callLong("objc_getClass", name);
  }

  <T> T send(Class<T> result, long receiver, String selector, Object... arguments) {
    Object[] all = new Object[2 + arguments.length];
    all[0] = receiver;
    all[1] = selectors.computeIfAbsent(selector, s -> runtime.callLong("sel_registerName", s));
    System.arraycopy(arguments, 0, all, 2, arguments.length);
    return runtime.call(result, "objc_msgSend", all);
  }

  /** Sends a message whose answer is an object or an NSUInteger. */
  long send(long receiver, String selector, Object... arguments) {
    return send(Long.class, receiver, selector, arguments);
  }

  /**
   * A block that the system never copies or frees. Keep it and its body for as long as it is used.
   */
  Memory block(BlockBody body) {
    Memory block = new Memory(BLOCK_SIZE + 2L * Long.BYTES);
    block.clear();
    block.setLong(0, globalBlockClass);
    block.setInt(BLOCK_FLAGS, BLOCK_IS_GLOBAL);
    block.setPointer(BLOCK_INVOKE, CallbackReference.getFunctionPointer(body));
    block.setLong(BLOCK_DESCRIPTOR, Pointer.nativeValue(block) + BLOCK_SIZE);
    block.setLong(BLOCK_SIZE + Long.BYTES, BLOCK_SIZE);
    return block;
  }
}
