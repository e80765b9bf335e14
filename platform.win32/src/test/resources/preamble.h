// The headers that Tappet's declarations are held to, and the means to ask about a function's signature.
#define UNICODE
#define _WIN32_WINNT 0x0A00
#define NTDDI_VERSION 0x0A000005
#include <windows.h>

#include <commctrl.h>
#include <iphlpapi.h>
#include <ocidl.h>
#include <powrprof.h>
#include <psapi.h>
#include <richedit.h>
#include <shlobj.h>
#include <tlhelp32.h>
#include <uxtheme.h>
#include <winioctl.h>

#include <cstddef>
#include <tuple>
#include <type_traits>

template <class F> struct Signature;
template <class R, class... A> struct Signature<R(WINAPI *)(A...)> {
    static constexpr size_t count = sizeof...(A);
    template <size_t i> using Type = std::tuple_element_t<i, std::tuple<R, A...>>;
};

// The size of what travels in an integer register, or 0 for void, or -1 for anything else.
template <class T> constexpr int width() {
    if constexpr (std::is_void_v<T>) return 0;
    else if constexpr (std::is_reference_v<T>) return sizeof(void *);
    else if constexpr (std::is_integral_v<T> || std::is_enum_v<T> || std::is_pointer_v<T>) return sizeof(T);
    else return -1;
}

template <class T> constexpr bool isRowOfInts =
    std::is_same_v<T, RECT> || std::is_same_v<T, POINT> || std::is_same_v<T, INITCOMMONCONTROLSEX>;

// Whether T can carry the address of elements of this size. An LPARAM or a void pointer can carry any.
template <class T> constexpr bool pointsTo(size_t size) {
    using Target = std::remove_pointer_t<std::remove_reference_t<T>>;
    if constexpr (std::is_same_v<T, LPARAM> || std::is_void_v<Target>) return true;
    else if constexpr (isRowOfInts<std::remove_cv_t<Target>>) return std::is_pointer_v<T> && size == sizeof(int);
    else return (std::is_pointer_v<T> || std::is_reference_v<T>) && sizeof(Target) == size;
}

constexpr bool isGuid(const GUID &id, unsigned long long high, unsigned long long low) {
    unsigned long long tail = 0;
    for (unsigned char part : id.Data4) tail = tail << 8 | part;
    return high == ((unsigned long long) id.Data1 << 32 | (unsigned) id.Data2 << 16 | id.Data3) && low == tail;
}

// Java's constants are in upper case.
#define STORAGE_DEVICE_PROPERTY StorageDeviceProperty
#define STORAGE_DEVICE_SEEK_PENALTY_PROPERTY StorageDeviceSeekPenaltyProperty

// Some constants are numbers cast to these handles, and no constant expression may look into a pointer.
#define HWND long long
#define DPI_AWARENESS_CONTEXT long long
