/* The standard streams. Where there is no console to show an error, a message box and the event log do. */
#include <stdlib.h>
#include <wchar.h>

#include "launcher.h"

enum { LONGEST_MESSAGE = 2000 };

static UINT input_page, output_page;
/* What stands in for standard error, if the process was given none. */
static HANDLE unseen;

static bool is_missing(DWORD stream) {
    return GetFileType(GetStdHandle(stream)) == FILE_TYPE_UNKNOWN;
}

static void show(Text message) {
    message = format(L"%.*ls", LONGEST_MESSAGE, message);
    HANDLE log = RegisterEventSourceW(NULL, L"Tappet");
    if (log) {
        ReportEventW(log, EVENTLOG_ERROR_TYPE, 0, 0, NULL, 1, 0, &message, NULL);
        DeregisterEventSource(log);
    }
    // A task that runs with no user signed in would wait for ever for a click.
    USEROBJECTFLAGS station = {.dwFlags = WSF_VISIBLE};
    GetUserObjectInformationW(GetProcessWindowStation(), UOI_FLAGS, &station, sizeof station, NULL);
    if (station.dwFlags & WSF_VISIBLE) {
        MessageBoxW(NULL, message, L"Tappet", MB_ICONERROR | MB_SETFOREGROUND);
    }
}

/* Where Tappet's last report of an error starts, or NULL if the text is all the script's own. */
static Text find_report(Text text) {
    Text report = NULL;
    for (Text line = text; *line; line += wcscspn(line, L"\n"), line += *line != 0) {
        bool of_command = !wcsncmp(line, L"tappet: ", 8) && wcsncmp(line, L"tappet: warning: ", 17);
        Text mark = wcsstr(line, L": error: ");
        bool of_script = mark && mark > line && mark < line + wcscspn(line, L"\n") && iswdigit(mark[-1]);
        report = of_command || of_script ? line : report;
    }
    return report;
}

void prepare_streams(void) {
    if (is_missing(STD_INPUT_HANDLE)) {
        SetStdHandle(STD_INPUT_HANDLE, open_for_child(L"NUL", GENERIC_READ));
    }
    if (is_missing(STD_OUTPUT_HANDLE)) {
        SetStdHandle(STD_OUTPUT_HANDLE, open_for_child(L"NUL", GENERIC_WRITE));
    }
    if (is_missing(STD_ERROR_HANDLE)) {
        SetStdHandle(STD_ERROR_HANDLE, unseen = open_scratch());
    }
    // Scripts read and write UTF-8.
    input_page = GetConsoleCP();
    output_page = GetConsoleOutputCP();
    if (output_page) {
        SetConsoleCP(CP_UTF8);
        SetConsoleOutputCP(CP_UTF8);
    }
}

void finish_streams(int exit_code) {
    if (output_page) {
        SetConsoleCP(input_page);
        SetConsoleOutputCP(output_page);
    }
    Text report = unseen && exit_code ? find_report(read_tail(unseen, CP_UTF8)) : NULL;
    if (report) {
        show(report);
    }
}

_Noreturn void fail(Text message) {
    Text line = format(L"tappet: %ls\r\n", message);
    int size = 3 * wcslen(line);
    char *bytes = malloc(size);
    DWORD written;
    size = WideCharToMultiByte(CP_UTF8, 0, line, wcslen(line), bytes, size, NULL, NULL);
    WriteFile(GetStdHandle(STD_ERROR_HANDLE), bytes, size, &written, NULL);
    finish_streams(1);
    // The JVM may be half started, so its libraries are not asked to end.
    TerminateProcess(GetCurrentProcess(), 1);
    abort();
}
