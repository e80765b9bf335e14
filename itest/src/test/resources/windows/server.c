/*
 * An automation server in a process of its own, which offers itself as running. It has events, tells how it was called,
 * and takes the few members that the functions of Excel.au3 need to find it. Like Excel's, its object does not tell its class.
 */
#define UNICODE
#define COBJMACROS
#include <windows.h>

#include <ocidl.h>
#include <stdio.h>

#define ID(last) {0x7A99E700, 0x51C0, 0x4D2B, {0x9A, 0x11, 0, 0, 0, 0, 0, last}}
static const GUID CLASS = ID(1), MEMBERS = ID(2), EVENTS = ID(3), LIBRARY = ID(4);

enum { FIRE = 1, FIRE_LATER, LISTENERS, FAIL, MISMATCH, SHAPE, KEPT, PLAIN, WORKBOOKS, NAME, QUIT, QUITS, LEAVE };
static const wchar_t *NAMES[] = {L"", L"Fire", L"FireLater", L"Listeners", L"Fail", L"Mismatch", L"Shape", L"Kept", L"Plain",
    L"Workbooks", L"Name", L"Quit", L"Quits", L"Leave", L"Visible", L"DisplayAlerts", L"ScreenUpdating", L"Interactive"};

static IDispatch object;
static IConnectionPointContainer container;
static IConnectionPoint point;
static IEnumVARIANT books;
static IDispatch *listener;
static ITypeInfo *description;
static wchar_t assigned[64];
static int quits, books_left;

/* Nothing here is ever freed, so one function serves as every AddRef and Release. */
static ULONG WINAPI uncounted(void *self) {
    return 2;
}

static HRESULT WINAPI unsupported(void *self) {
    return E_NOTIMPL;
}

static HRESULT WINAPI query(void *self, REFIID id, void **found) {
    *found = IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, &IID_IDispatch) ? (void *) &object
        : IsEqualIID(id, &IID_IConnectionPointContainer) ? (void *) &container : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI query_point(void *self, REFIID id, void **found) {
    *found = IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, &IID_IConnectionPoint) ? self : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI find_point(IConnectionPointContainer *self, REFIID id, IConnectionPoint **found) {
    *found = IsEqualIID(id, &EVENTS) ? &point : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI advise(IConnectionPoint *self, IUnknown *sink, DWORD *cookie) {
    *cookie = 1;
    return IUnknown_QueryInterface(sink, &IID_IDispatch, (void **) &listener);
}

static HRESULT WINAPI unadvise(IConnectionPoint *self, DWORD cookie) {
    IDispatch *leaving = listener;
    listener = NULL;
    IDispatch_Release(leaving);
    return S_OK;
}

/* Fired(text, 7, ByRef cancel). Later, the arguments are named. Returns cancel. */
static int fire(const wchar_t *text, int later) {
    VARIANT_BOOL cancel = VARIANT_FALSE;
    VARIANT arguments[] = {{.vt = VT_BOOL | VT_BYREF, .pboolVal = &cancel}, {.vt = VT_I4, .lVal = 7}, {.vt = VT_BSTR, .bstrVal = SysAllocString(text)}};
    VARIANT named[] = {arguments[2], arguments[0], arguments[1]};
    DISPPARAMS given = later ? (DISPPARAMS){named, (DISPID[]){0, 2, 1}, 3, 3} : (DISPPARAMS){arguments, NULL, 3, 0};
    if (listener) {
        IDispatch_Invoke(listener, 1, &IID_NULL, 0, DISPATCH_METHOD, &given, NULL, NULL, NULL);
    }
    VariantClear(&arguments[2]);
    return cancel;
}

static void CALLBACK fire_now(HWND window, UINT message, UINT_PTR timer, DWORD time) {
    KillTimer(NULL, timer);
    fire(L"later", 1);
}

static HRESULT WINAPI query_books(void *self, REFIID id, void **found) {
    *found = IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, &IID_IEnumVARIANT) ? self : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

/* The one object is also its only workbook. */
static HRESULT WINAPI next_book(IEnumVARIANT *self, ULONG wanted, VARIANT *book, ULONG *count) {
    *count = books_left;
    *book = (VARIANT){.vt = books_left ? VT_DISPATCH : VT_EMPTY, .pdispVal = &object};
    books_left = 0;
    return *count ? S_OK : S_FALSE;
}

static HRESULT WINAPI count_types(IDispatch *self, UINT *count) {
    *count = 1;
    return S_OK;
}

static HRESULT WINAPI describe(IDispatch *self, UINT index, LCID locale, ITypeInfo **type) {
    ITypeInfo_AddRef(*type = description);
    return S_OK;
}

static HRESULT WINAPI look_up(IDispatch *self, REFIID none, LPOLESTR *names, UINT count, LCID locale, DISPID *id) {
    for (*id = 1; *id < ARRAYSIZE(NAMES); ++*id) {
        if (!_wcsicmp(*names, NAMES[*id])) {
            return S_OK;
        }
    }
    return DISP_E_UNKNOWNNAME;
}

static HRESULT WINAPI invoke(IDispatch *self, DISPID id, REFIID none, LCID locale, WORD kind, DISPPARAMS *given, VARIANT *result, EXCEPINFO *error, UINT *wrong) {
    VARIANT unused, *answer = result ? result : &unused;
    wchar_t shape[64] = L"";
    for (int i = given->cArgs - 1; i >= 0; i--) {
        wsprintf(shape + wcslen(shape), L"<%d>", given->rgvarg[i].vt);
    }
    if (kind & (DISPATCH_PROPERTYPUT | DISPATCH_PROPERTYPUTREF)) {
        if (given->cNamedArgs != 1 || given->rgdispidNamedArgs[0] != DISPID_PROPERTYPUT) {
            return DISP_E_PARAMNOTFOUND;
        } else if (id == PLAIN && kind == DISPATCH_PROPERTYPUTREF) {
            return DISP_E_MEMBERNOTFOUND;
        }
        wsprintf(assigned, L"%s%s", kind == DISPATCH_PROPERTYPUT ? L"put" : L"putref", shape);
    } else if (id == FIRE) {
        *answer = (VARIANT){.vt = VT_I4, .lVal = fire(given->rgvarg[0].bstrVal, 0)};
    } else if (id == FIRE_LATER) {
        SetTimer(NULL, 0, 100, fire_now);
    } else if (id == LEAVE) {
        PostQuitMessage(0);
    } else if (id == FAIL) {
        *error = (EXCEPINFO){.scode = 0x80041234, .bstrSource = SysAllocString(L"Server"), .bstrDescription = SysAllocString(L"it failed"),
            .bstrHelpFile = SysAllocString(L"server.chm"), .dwHelpContext = 42};
        return DISP_E_EXCEPTION;
    } else if (id == MISMATCH) {
        *wrong = 0;
        return DISP_E_TYPEMISMATCH;
    } else if (id == SHAPE || id == KEPT || id == PLAIN) {
        *answer = (VARIANT){.vt = VT_BSTR, .bstrVal = SysAllocString(id == SHAPE ? shape : assigned)};
    } else if (id == NAME) {
        *answer = (VARIANT){.vt = VT_BSTR, .bstrVal = SysAllocString(L"Book1")};
    } else if (id == DISPID_NEWENUM) {
        books_left = 1;
        *answer = (VARIANT){.vt = VT_UNKNOWN, .punkVal = (IUnknown *) &books};
    } else if (id == WORKBOOKS) {
        *answer = (VARIANT){.vt = VT_DISPATCH, .pdispVal = self};
    } else {
        quits += id == QUIT;
        *answer = (VARIANT){.vt = VT_I4, .lVal = id == LISTENERS ? listener != NULL : id == QUITS ? quits : 0};
    }
    return S_OK;
}

static HRESULT WINAPI query_factory(void *self, REFIID id, void **found) {
    *found = IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, &IID_IClassFactory) ? self : NULL;
    return *found ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI create(IClassFactory *self, IUnknown *outer, REFIID id, void **made) {
    return query(&object, id, made);
}

static ICreateTypeInfo *add_type(ICreateTypeLib2 *library, wchar_t *name, TYPEKIND kind, const GUID *id) {
    ICreateTypeInfo *type;
    ICreateTypeLib2_CreateTypeInfo(library, name, kind, &type);
    ICreateTypeInfo_SetGuid(type, id);
    return type;
}

static void implement(ICreateTypeInfo *class, int index, ICreateTypeInfo *part, int flags) {
    ITypeInfo *readable;
    HREFTYPE reference;
    ICreateTypeInfo_QueryInterface(part, &IID_ITypeInfo, (void **) &readable);
    ICreateTypeInfo_AddRefTypeInfo(class, readable, &reference);
    ICreateTypeInfo_AddImplType(class, index, reference);
    ICreateTypeInfo_SetImplTypeFlags(class, index, flags);
}

static void make_library(void) {
    ICreateTypeLib2 *library;
    CreateTypeLib2(SYS_WIN64, L"server.tlb", &library);
    ICreateTypeLib2_SetGuid(library, &LIBRARY);
    ICreateTypeInfo *members = add_type(library, L"_Application", TKIND_DISPATCH, &MEMBERS);
    ICreateTypeInfo *events = add_type(library, L"Signals", TKIND_DISPATCH, &EVENTS);
    ICreateTypeInfo_AddFuncDesc(events, 0, (&(FUNCDESC){.memid = 1, .funckind = FUNC_DISPATCH, .invkind = INVOKE_FUNC, .callconv = CC_STDCALL, .elemdescFunc.tdesc.vt = VT_VOID}));
    ICreateTypeInfo_SetFuncAndParamNames(events, 0, (LPOLESTR[]){L"Fired"}, 1);
    ICreateTypeInfo *class = add_type(library, L"Application", TKIND_COCLASS, &CLASS);
    implement(class, 0, members, IMPLTYPEFLAG_FDEFAULT);
    implement(class, 1, events, IMPLTYPEFLAG_FDEFAULT | IMPLTYPEFLAG_FSOURCE);
    ICreateTypeInfo_QueryInterface(members, &IID_ITypeInfo, (void **) &description);
}

int main(void) {
    void *count = uncounted, *none = unsupported;
    DWORD offered, running;
    object.lpVtbl = &(IDispatchVtbl){(void *) query, count, count, count_types, describe, look_up, invoke};
    container.lpVtbl = &(IConnectionPointContainerVtbl){(void *) query, count, count, none, find_point};
    point.lpVtbl = &(IConnectionPointVtbl){(void *) query_point, count, count, none, none, advise, unadvise, none};
    books.lpVtbl = &(IEnumVARIANTVtbl){(void *) query_books, count, count, next_book, none, none, none};
    IClassFactory factory = {&(IClassFactoryVtbl){(void *) query_factory, count, count, create, none}};
    CoInitialize(NULL);
    make_library();
    CoRegisterClassObject(&CLASS, (IUnknown *) &factory, CLSCTX_LOCAL_SERVER, REGCLS_MULTIPLEUSE, &offered);
    RegisterActiveObject((IUnknown *) &object, &CLASS, ACTIVEOBJECT_STRONG, &running);
    puts("ready");
    fflush(stdout);
    for (MSG message; GetMessage(&message, NULL, 0, 0) > 0;) {
        DispatchMessage(&message);
    }
    RevokeActiveObject(running, NULL);
    CoRevokeClassObject(offered);
}
