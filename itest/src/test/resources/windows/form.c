/* The window of the contract tests on Windows: the twin of desktop/form.py, with the common controls besides. */
#define UNICODE
#include <windows.h>

#include <commctrl.h>
#include <wchar.h>

enum { PRESS = 100, MARK, REGION, HANG = 999 };

static HWND form, report;
static int top;

static HWND add(const wchar_t *class, const wchar_t *text, DWORD style, int height, int id) {
    HWND control = CreateWindow(class, text, WS_CHILD | WS_VISIBLE | WS_TABSTOP | style, 0, top, 200, height, form, (HMENU) (INT_PTR) id, NULL, NULL);
    top += style == CBS_DROPDOWNLIST ? 30 : height;
    return control;
}

static LRESULT CALLBACK handle(HWND window, UINT message, WPARAM word, LPARAM value) {
    if (message == WM_COMMAND && LOWORD(word) == PRESS) {
        SetWindowText(report, L"pressed");
    } else if (message == WM_COMMAND && LOWORD(word) == MARK) {
        SetWindowText(report, L"marked");
    } else if (message == WM_COMMAND && word == MAKEWPARAM(REGION, CBN_SELCHANGE)) {
        SetWindowText(report, L"chosen");
    } else if (message == WM_COMMAND && LOWORD(word) == HANG) {
        Sleep(INFINITE);
    } else if (message == WM_NOTIFY && ((NMHDR *) value)->code == LVN_GETDISPINFO) {
        ((NMLVDISPINFO *) value)->item.pszText = L"kept elsewhere";
    } else if (message == WM_DESTROY) {
        PostQuitMessage(0);
    }
    return DefWindowProc(window, message, word, value);
}

static void add_common_controls(void) {
    HWND list = add(WC_LISTVIEW, L"", LVS_REPORT, 70, 0);
    for (int i = 0; i < 2; i++) {
        ListView_InsertColumn(list, i, (&(LVCOLUMN){.mask = LVCF_WIDTH, .cx = 80}));
        ListView_InsertItem(list, (&(LVITEM){.mask = LVIF_TEXT, .iItem = i, .pszText = i ? L"Lime" : L"Apple"}));
    }
    ListView_SetItemText(list, 1, 1, L"gr\u00FCn");
    HWND tree = add(WC_TREEVIEW, L"", 0, 50, 0);
    SetWindowLong(tree, GWL_STYLE, GetWindowLong(tree, GWL_STYLE) | TVS_CHECKBOXES);
    HTREEITEM fruit = TreeView_InsertItem(tree, (&(TVINSERTSTRUCT){.item = {.mask = TVIF_TEXT, .pszText = L"Fruit"}}));
    TreeView_InsertItem(tree, (&(TVINSERTSTRUCT){.hParent = fruit, .item = {.mask = TVIF_TEXT, .pszText = L"Plum"}}));
    HWND tabs = add(WC_TABCONTROL, L"", 0, 30, 0);
    TabCtrl_InsertItem(tabs, 0, (&(TCITEM){.mask = TCIF_TEXT, .pszText = L"One"}));
    TabCtrl_InsertItem(tabs, 1, (&(TCITEM){.mask = TCIF_TEXT, .pszText = L"Two"}));
    add(WC_LISTBOX, L"", LBS_NOTIFY, 40, 0);
    add(STATUSCLASSNAME, L"Ready", 0, 20, 0);
}

static LRESULT CALLBACK note_click(HWND window, UINT message, WPARAM word, LPARAM value) {
    if (message == WM_LBUTTONDOWN || message == WM_LBUTTONDBLCLK) {
        wchar_t clicks[16] = L"";
        GetWindowText(window, clicks, 8);
        SetWindowText(window, wcscat(clicks, message == WM_LBUTTONDOWN ? L"1" : L"2"));
    }
    return DefWindowProc(window, message, word, value);
}

/* Lists that hold no text themselves, a very long status, and classes with and without double clicks. */
static void add_odd_controls(void) {
    static wchar_t status[20001];
    HWND list = add(WC_LISTVIEW, L"", LVS_REPORT | LVS_OWNERDATA, 50, 0);
    ListView_InsertColumn(list, 0, (&(LVCOLUMN){.mask = LVCF_WIDTH, .cx = 80}));
    ListView_SetItemCount(list, 1);
    HWND drawn = add(WC_LISTBOX, L"", LBS_OWNERDRAWFIXED, 30, 0);
    SendMessage(drawn, LB_ADDSTRING, 0, 0x410042);
    SendMessage(drawn, LB_SETCURSEL, 0, 0);
    RegisterClass(&(WNDCLASS){.lpfnWndProc = note_click, .lpszClassName = L"Single"});
    RegisterClass(&(WNDCLASS){.lpfnWndProc = note_click, .lpszClassName = L"Double", .style = CS_DBLCLKS});
    add(L"Single", L"", 0, 20, 0);
    add(L"Double", L"", 0, 20, 0);
    SendMessage(add(STATUSCLASSNAME, L"", 0, 20, 0), SB_SETTEXT, 0, (LPARAM) wmemset(status, L'x', 20000));
}

int WINAPI WinMain(HINSTANCE module, HINSTANCE previous, char *arguments, int show) {
    InitCommonControls();
    RegisterClass(&(WNDCLASS){.lpfnWndProc = handle, .lpszClassName = L"Form", .hbrBackground = CreateSolidBrush(RGB(255, 0, 16))});
    HMENU bar = CreateMenu(), file = CreatePopupMenu();
    AppendMenu(file, MF_STRING, MARK, L"&Mark");
    AppendMenu(bar, MF_POPUP, (UINT_PTR) file, L"&File");
    form = CreateWindow(L"Form", L"Contract f\u00F6rm [1]", WS_OVERLAPPEDWINDOW, 100, 100, 400, 420, NULL, bar, NULL, NULL);
    HWND field = add(WC_EDIT, L"", ES_AUTOHSCROLL, 24, 0);
    report = add(WC_STATIC, L"idle", 0, 20, 0);
    add(WC_BUTTON, L"Press", 0, 24, PRESS);
    add(WC_BUTTON, L"Agree", BS_AUTOCHECKBOX, 24, 0);
    HWND regions = add(WC_COMBOBOX, L"", CBS_DROPDOWNLIST, 100, REGION);
    SendMessage(regions, CB_ADDSTRING, 0, (LPARAM) L"North");
    SendMessage(regions, CB_ADDSTRING, 0, (LPARAM) L"South");
    if (*arguments) {
        add_odd_controls();
    } else {
        add_common_controls();
    }
    ShowWindow(form, show);
    SetFocus(field);
    for (MSG message; GetMessage(&message, NULL, 0, 0) > 0;) {
        if (!IsDialogMessage(form, &message)) {
            TranslateMessage(&message);
            DispatchMessage(&message);
        }
    }
}
