#include "expect.h"
#include <X11/extensions/XInput2.h>

EXPECT(X11Source.GENERIC_EVENT, 35, GenericEvent);
EXPECT(X11Source.XI_BUTTON_PRESS, 4, XI_ButtonPress);
EXPECT(X11Source.XI_BUTTON_RELEASE, 5, XI_ButtonRelease);
EXPECT(X11Source.XI_MOTION, 6, XI_Motion);
EXPECT(X11Source.XI_HIERARCHY_CHANGED, 11, XI_HierarchyChanged);
EXPECT(X11Source.XI_POINTER_EMULATED, 65536, XIPointerEmulated);
EXPECT(X11Source.PRIMARY_BUTTON, 1, Button1);
EXPECT(X11Source.COOKIE_TYPE, 0, offsetof(XGenericEventCookie, type));
EXPECT(X11Source.COOKIE_EXTENSION, 32, offsetof(XGenericEventCookie, extension));
EXPECT(X11Source.COOKIE_EVTYPE, 36, offsetof(XGenericEventCookie, evtype));
EXPECT(X11Source.COOKIE_DATA, 48, offsetof(XGenericEventCookie, data));
EXPECT(X11Source.EVENT_TIME, 40, offsetof(XIDeviceEvent, time));
EXPECT(X11Source.EVENT_SOURCE_ID, 52, offsetof(XIDeviceEvent, sourceid));
EXPECT(X11Source.EVENT_DETAIL, 56, offsetof(XIDeviceEvent, detail));
EXPECT(X11Source.EVENT_ROOT_X, 88, offsetof(XIDeviceEvent, root_x));
EXPECT(X11Source.EVENT_ROOT_Y, 96, offsetof(XIDeviceEvent, root_y));
EXPECT(X11Source.EVENT_X, 104, offsetof(XIDeviceEvent, event_x));
EXPECT(X11Source.EVENT_Y, 112, offsetof(XIDeviceEvent, event_y));
EXPECT(X11Source.EVENT_FLAGS, 120, offsetof(XIDeviceEvent, flags));
EXPECT(X11Source.EVENT_VALUATORS, 144, offsetof(XIDeviceEvent, valuators));

EXPECT(X11Device.XI_ALL_DEVICES, 0, XIAllDevices);
EXPECT(X11Device.XI_SLAVE_POINTER, 3, XISlavePointer);
EXPECT(X11Device.XI_VALUATOR_CLASS, 2, XIValuatorClass);
EXPECT(X11Device.XI_TOUCH_CLASS, 8, XITouchClass);
EXPECT(X11Device.INFO_ID, 0, offsetof(XIDeviceInfo, deviceid));
EXPECT(X11Device.INFO_NAME, 8, offsetof(XIDeviceInfo, name));
EXPECT(X11Device.INFO_USE, 16, offsetof(XIDeviceInfo, use));
EXPECT(X11Device.INFO_CLASS_COUNT, 28, offsetof(XIDeviceInfo, num_classes));
EXPECT(X11Device.INFO_CLASSES, 32, offsetof(XIDeviceInfo, classes));
EXPECT(X11Device.INFO_SIZE, 40, sizeof(XIDeviceInfo));
EXPECT(X11Device.CLASS_TYPE, 0, offsetof(XIValuatorClassInfo, type));
EXPECT(X11Device.CLASS_NUMBER, 8, offsetof(XIValuatorClassInfo, number));
EXPECT(X11Device.CLASS_LABEL, 16, offsetof(XIValuatorClassInfo, label));
EXPECT(X11Device.CLASS_MIN, 24, offsetof(XIValuatorClassInfo, min));
EXPECT(X11Device.CLASS_MAX, 32, offsetof(XIValuatorClassInfo, max));
EXPECT(X11Device.CLASS_VALUE, 40, offsetof(XIValuatorClassInfo, value));
EXPECT(X11Device.STATE_MASK_LENGTH, 0, offsetof(XIValuatorState, mask_len));
EXPECT(X11Device.STATE_MASK, 8, offsetof(XIValuatorState, mask));
EXPECT(X11Device.STATE_VALUES, 16, offsetof(XIValuatorState, values));

SIGNATURE(int, XQueryExtension, Display *, const char *, int *, int *, int *);
SIGNATURE(int, XDefaultScreen, Display *);
SIGNATURE(int, XDisplayWidth, Display *, int);
SIGNATURE(int, XDisplayHeight, Display *, int);
SIGNATURE(unsigned long, XInternAtom, Display *, const char *, int);
SIGNATURE(XIDeviceInfo *, XIQueryDevice, Display *, int, int *);
SIGNATURE(void, XIFreeDeviceInfo, XIDeviceInfo *);
