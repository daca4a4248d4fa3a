#include "expect.h"
#import <AppKit/AppKit.h>

EXPECT(MacSource.LEFT_MOUSE_DOWN, 1, NSEventTypeLeftMouseDown);
EXPECT(MacSource.LEFT_MOUSE_UP, 2, NSEventTypeLeftMouseUp);
EXPECT(MacSource.MOUSE_MOVED, 5, NSEventTypeMouseMoved);
EXPECT(MacSource.LEFT_MOUSE_DRAGGED, 6, NSEventTypeLeftMouseDragged);
EXPECT(MacSource.TABLET_POINT, 23, NSEventTypeTabletPoint);
EXPECT(MacSource.TABLET_PROXIMITY, 24, NSEventTypeTabletProximity);
EXPECT(MacSource.SUBTYPE_TABLET_POINT, 1, NSEventSubtypeTabletPoint);
EXPECT(MacSource.SUBTYPE_TABLET_PROXIMITY, 2, NSEventSubtypeTabletProximity);
EXPECT(MacSource.POINTING_DEVICE_ERASER, 3, NSPointingDeviceTypeEraser);

#define PROPERTY(type, name) \
  _Static_assert(__builtin_types_compatible_p(__typeof__([(NSEvent *)0 name]), type), #name)
PROPERTY(NSEventType, type);
PROPERTY(NSEventSubtype, subtype);
PROPERTY(double, timestamp);
PROPERTY(float, pressure);
PROPERTY(NSPoint, locationInWindow);
PROPERTY(NSPoint, tilt);
PROPERTY(BOOL, isEnteringProximity);
PROPERTY(NSPointingDeviceType, pointingDeviceType);
_Static_assert(sizeof(NSEventType) == 8 && sizeof(NSPointingDeviceType) == 8, "read as longs");
_Static_assert(sizeof(NSEventSubtype) == 2 && sizeof(BOOL) == 1, "read as a short and a byte");
_Static_assert(sizeof(NSPoint) == 16, "two doubles");
