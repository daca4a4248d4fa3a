/*
 * Each EXPECT gives a Java constant, its value, and what it stands for in C. NativeHeadersTest holds
 * the Java to the value, and src/test/tools/check-headers holds the value to the system's headers.
 * A SIGNATURE is a function as the Java calls it.
 */
#include <stddef.h>

#define EXPECT(java, value, c) _Static_assert((value) == (c), #java " is not " #c)
#define SIGNATURE(result, function, ...) result (*function##_as_called)(__VA_ARGS__) = function
