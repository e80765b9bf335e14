/* Texts, files and child processes. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

#include "launcher.h"

enum { LONGEST_PATH = 32768, LONGEST_TAIL = 65536, PATIENCE_MILLISECONDS = 120000 };

static SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
static const DWORD SHARED = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

Text format(Text pattern, ...) {
    va_list values;
    va_start(values, pattern);
    size_t size = _vscwprintf(pattern, values) + 1;
    va_end(values);
    wchar_t *text = calloc(size, sizeof *text);
    va_start(values, pattern);
    _vsnwprintf(text, size, pattern, values);
    va_end(values);
    return text;
}

Text variable(Text name) {
    Text value = _wgetenv(name);
    return value ? value : L"";
}

Text parent(Text path) {
    Text last = wcsrchr(path, L'\\');
    return format(L"%.*ls", last ? (int) (last - path) : 0, path);
}

bool exists(Text path) {
    return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES;
}

Text read_tail(HANDLE file, UINT code_page) {
    char *bytes = malloc(LONGEST_TAIL);
    DWORD count = 0;
    if (!SetFilePointerEx(file, (LARGE_INTEGER) {.QuadPart = -LONGEST_TAIL}, NULL, FILE_END)) {
        SetFilePointer(file, 0, NULL, FILE_BEGIN);
    }
    ReadFile(file, bytes, LONGEST_TAIL, &count, NULL);
    wchar_t *text = calloc(count + 1, sizeof *text);
    MultiByteToWideChar(code_page, 0, bytes, count, text, count);
    free(bytes);
    return text;
}

Text read_file(Text path, UINT code_page) {
    HANDLE file = open_for_child(path, GENERIC_READ);
    if (file == INVALID_HANDLE_VALUE) {
        return L"";
    }
    Text text = read_tail(file, code_page);
    CloseHandle(file);
    return text;
}

HANDLE open_for_child(Text path, DWORD access) {
    return CreateFileW(path, access, SHARED, &inherited, OPEN_EXISTING, 0, NULL);
}

HANDLE open_scratch(void) {
    wchar_t folder[MAX_PATH + 1], path[MAX_PATH];
    if (!GetTempPathW(ARRAYSIZE(folder), folder) || !GetTempFileNameW(folder, L"tap", 0, path)) {
        return open_for_child(L"NUL", GENERIC_READ | GENERIC_WRITE);
    }
    return CreateFileW(path, GENERIC_READ | GENERIC_WRITE, SHARED, &inherited, CREATE_ALWAYS,
                       FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL);
}

void run_hidden(Text command, HANDLE input, HANDLE output) {
    STARTUPINFOW start = {
        .cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = input, .hStdOutput = output, .hStdError = output};
    PROCESS_INFORMATION child;
    if (CreateProcessW(NULL, _wcsdup(command), NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &start, &child)) {
        if (WaitForSingleObject(child.hProcess, PATIENCE_MILLISECONDS) != WAIT_OBJECT_0) {
            TerminateProcess(child.hProcess, 1);
        }
        CloseHandle(child.hThread);
        CloseHandle(child.hProcess);
    }
}

char *narrow(Text text) {
    bool whole = GetACP() == CP_UTF8;
    BOOL lost = FALSE;
    int size = 4 * wcslen(text) + 1;
    char *bytes = calloc(size, 1);
    WideCharToMultiByte(CP_ACP, whole ? 0 : WC_NO_BEST_FIT_CHARS, text, -1, bytes, size, NULL, whole ? NULL : &lost);
    return lost ? NULL : bytes;
}

Text narrowable(Text path) {
    if (narrow(path)) {
        return path;
    }
    wchar_t *brief = calloc(LONGEST_PATH, sizeof *brief);
    return GetShortPathNameW(path, brief, LONGEST_PATH) && narrow(brief) ? brief : NULL;
}
