#define _WIN32_WINNT 0x0A00
#include "expect.h"
#include <windows.h>
#include <commctrl.h>
#include <shellapi.h>
#include <tpcshrd.h>

EXPECT(WindowsSource.WM_NCDESTROY, 0x0082, WM_NCDESTROY);
EXPECT(WindowsSource.WM_MOUSEMOVE, 0x0200, WM_MOUSEMOVE);
EXPECT(WindowsSource.WM_LBUTTONDOWN, 0x0201, WM_LBUTTONDOWN);
EXPECT(WindowsSource.WM_LBUTTONUP, 0x0202, WM_LBUTTONUP);
EXPECT(WindowsSource.WM_POINTERUPDATE, 0x0245, WM_POINTERUPDATE);
EXPECT(WindowsSource.WM_POINTERDOWN, 0x0246, WM_POINTERDOWN);
EXPECT(WindowsSource.WM_POINTERUP, 0x0247, WM_POINTERUP);
EXPECT(WindowsSource.WM_TABLET_QUERYSYSTEMGESTURESTATUS, 0x02CC, WM_TABLET_QUERYSYSTEMGESTURESTATUS);
EXPECT(WindowsSource.TABLET_DISABLE_PRESSANDHOLD, 0x1, TABLET_DISABLE_PRESSANDHOLD);
EXPECT(WindowsSource.TABLET_DISABLE_PENTAPFEEDBACK, 0x8, TABLET_DISABLE_PENTAPFEEDBACK);
EXPECT(WindowsSource.TABLET_DISABLE_FLICKS, 0x10000, TABLET_DISABLE_FLICKS);

EXPECT(WindowsPen.PT_PEN, 3, PT_PEN);
EXPECT(WindowsPen.POINTER_FLAG_DOWN, 0x10000, POINTER_FLAG_DOWN);
EXPECT(WindowsPen.POINTER_FLAG_UP, 0x40000, POINTER_FLAG_UP);
EXPECT(WindowsPen.PEN_FLAG_INVERTED, 0x2, PEN_FLAG_INVERTED);
EXPECT(WindowsPen.PEN_FLAG_ERASER, 0x4, PEN_FLAG_ERASER);
EXPECT(WindowsPen.PEN_MASK_PRESSURE, 0x1, PEN_MASK_PRESSURE);
EXPECT(WindowsPen.PEN_MASK_TILT_X, 0x4, PEN_MASK_TILT_X);
EXPECT(WindowsPen.PEN_MASK_TILT_Y, 0x8, PEN_MASK_TILT_Y);
EXPECT(WindowsPen.INFO_FLAGS, 12, offsetof(POINTER_PEN_INFO, pointerInfo.pointerFlags));
EXPECT(WindowsPen.INFO_DEVICE, 16, offsetof(POINTER_PEN_INFO, pointerInfo.sourceDevice));
EXPECT(WindowsPen.INFO_PIXEL, 48, offsetof(POINTER_PEN_INFO, pointerInfo.ptPixelLocationRaw));
EXPECT(WindowsPen.INFO_HIMETRIC, 56, offsetof(POINTER_PEN_INFO, pointerInfo.ptHimetricLocationRaw));
EXPECT(WindowsPen.INFO_TIME, 64, offsetof(POINTER_PEN_INFO, pointerInfo.dwTime));
EXPECT(WindowsPen.INFO_PERFORMANCE_COUNT, 80, offsetof(POINTER_PEN_INFO, pointerInfo.PerformanceCount));
EXPECT(WindowsPen.INFO_PEN_FLAGS, 96, offsetof(POINTER_PEN_INFO, penFlags));
EXPECT(WindowsPen.INFO_PEN_MASK, 100, offsetof(POINTER_PEN_INFO, penMask));
EXPECT(WindowsPen.INFO_PRESSURE, 104, offsetof(POINTER_PEN_INFO, pressure));
EXPECT(WindowsPen.INFO_TILT_X, 112, offsetof(POINTER_PEN_INFO, tiltX));
EXPECT(WindowsPen.INFO_TILT_Y, 116, offsetof(POINTER_PEN_INFO, tiltY));
EXPECT(WindowsPen.INFO_SIZE, 120, sizeof(POINTER_PEN_INFO));

EXPECT(WindowsMouse.GMMP_USE_DISPLAY_POINTS, 1, GMMP_USE_DISPLAY_POINTS);
EXPECT(WindowsMouse.POINT_X, 0, offsetof(MOUSEMOVEPOINT, x));
EXPECT(WindowsMouse.POINT_Y, 4, offsetof(MOUSEMOVEPOINT, y));
EXPECT(WindowsMouse.POINT_TIME, 8, offsetof(MOUSEMOVEPOINT, time));
EXPECT(WindowsMouse.POINT_SIZE, 24, sizeof(MOUSEMOVEPOINT));

_Static_assert(sizeof(POINT) == 8 && offsetof(POINT, y) == 4, "a POINT is two ints");
_Static_assert(sizeof(RECT) == 16 && offsetof(RECT, right) == 8, "a RECT is four ints");
_Static_assert(GET_POINTERID_WPARAM(0x12345678) == 0x5678, "the id is the low word");

typedef long long (*Subclass)(HWND, unsigned, unsigned long long, long long, UINT_PTR, DWORD_PTR);
SIGNATURE(int, SetWindowSubclass, HWND, Subclass, unsigned long long, unsigned long long);
SIGNATURE(int, RemoveWindowSubclass, HWND, Subclass, unsigned long long);
SIGNATURE(long long, DefSubclassProc, HWND, unsigned, unsigned long long, long long);
SIGNATURE(int, EnumThreadWindows, DWORD, int (*)(HWND, long long), long long);
SIGNATURE(DWORD, GetCurrentThreadId, void);
SIGNATURE(int, GetClassNameW, HWND, wchar_t *, int);
SIGNATURE(int, QueryPerformanceFrequency, LARGE_INTEGER *);
SIGNATURE(int, ClientToScreen, HWND, POINT *);
SIGNATURE(int, GetPointerType, unsigned, DWORD *);
SIGNATURE(int, GetPointerPenInfoHistory, unsigned, unsigned *, POINTER_PEN_INFO *);
SIGNATURE(int, GetPointerDeviceRects, HANDLE, RECT *, RECT *);
SIGNATURE(long long, GetMessageExtraInfo, void);
SIGNATURE(LONG, GetMessageTime, void);
SIGNATURE(int, GetMouseMovePointsEx, unsigned, MOUSEMOVEPOINT *, MOUSEMOVEPOINT *, int, DWORD);
SIGNATURE(wchar_t *, GetCommandLineW, void);
SIGNATURE(wchar_t **, CommandLineToArgvW, const wchar_t *, int *);
