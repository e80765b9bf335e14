/* Class-data archives, which a rehearsal makes at the first start. */
#include <wchar.h>

#include "launcher.h"

static const ULONGLONG HOUR = 36000000000;

static unsigned hash(Text text) {
    unsigned sum = 2166136261;
    while (*text) {
        sum = (sum ^ *text++) * 16777619;
    }
    return sum;
}

static ULONGLONG ticks(FILETIME time) {
    return (ULONGLONG) time.dwHighDateTime << 32 | time.dwLowDateTime;
}

static WIN32_FILE_ATTRIBUTE_DATA facts_of(Text path) {
    WIN32_FILE_ATTRIBUTE_DATA facts = {0};
    GetFileAttributesExW(path, GetFileExInfoStandard, &facts);
    return facts;
}

static ULONGLONG time_of(Text path) {
    return ticks(facts_of(path).ftLastWriteTime);
}

/* Deletes the files and folders that match, but for those in use. */
static void delete_all(Text folder, Text pattern) {
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &entry);
    for (bool found = search != INVALID_HANDLE_VALUE; found; found = FindNextFileW(search, &entry)) {
        Text path = format(L"%ls\\%ls", folder, entry.cFileName);
        if (!(entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY)) {
            SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
            DeleteFileW(path);
        } else if (wcscmp(entry.cFileName, L".") && wcscmp(entry.cFileName, L"..")) {
            if (!(entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT)) {
                delete_all(path, L"*");
            }
            RemoveDirectoryW(path);
        }
    }
    FindClose(search);
}

/* Of processes that start together one makes it, and the rest do without. */
static void make(Text root, Text kind, Text folder, Text family, Text archive) {
    HANDLE lock = CreateFileW(format(L"%ls\\%ls.lock", folder, family), GENERIC_WRITE, 0, NULL, CREATE_ALWAYS,
                              FILE_FLAG_DELETE_ON_CLOSE, NULL);
    if (lock == INVALID_HANDLE_VALUE) {
        return;
    }
    delete_all(folder, format(L"%ls-*", family));
    Text name = format(L"%ls-making", family), scratch = format(L"%ls\\%ls", folder, name);
    CreateDirectoryW(scratch, NULL);
    HANDLE input = open_for_child(format(L"%ls\\share\\warm-up.txt", root), GENERIC_READ);
    HANDLE output = open_for_child(L"NUL", GENERIC_WRITE);
    run_hidden(format(L"\"%ls\\bin\\tappet.exe\" " REHEARSE L" %ls \"%ls\"", root, kind, scratch), input, output);
    CloseHandle(input);
    CloseHandle(output);
    if (!MoveFileW(format(L"%ls\\archive", scratch), archive)) {
        // An empty one says that it failed, so that not every start tries.
        CloseHandle(CreateFileW(archive, GENERIC_WRITE, 0, NULL, CREATE_NEW, 0, NULL));
    }
    delete_all(folder, name);
    CloseHandle(lock);
}

Text find_archive(Text root, Java java, Text kind) {
    Text base = format(L"%ls\\bin\\server\\classes.jsa", java.folder);
    Text folder = format(L"%ls\\tappet\\archives", variable(L"LOCALAPPDATA"));
    if (!*variable(L"LOCALAPPDATA") || !exists(base)) {
        return NULL;
    }
    if (!exists(folder)) {
        CreateDirectoryW(parent(folder), NULL);
        CreateDirectoryW(folder, NULL);
    }
    if (!(folder = narrowable(folder))) {
        return NULL;
    }
    // One that is in use cannot be replaced, so an upgrade of Tappet or Java gives it another name.
    Text family = format(L"%08x-%ls", hash(format(L"%ls|%ls", root, java.folder)), kind);
    Text stamp = format(L"%ls|%I64u|%I64u|%I64u", java.version, time_of(base), time_of(format(L"%ls\\version", root)),
                        time_of(format(L"%ls\\boot\\runtime.launcher.jar", root)));
    Text archive = format(L"%ls\\%ls-%08x.jsa", folder, family, hash(stamp));
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    if (!facts_of(archive).nFileSizeLow && ticks(now) - time_of(archive) > HOUR) {
        make(root, kind, folder, family, archive);
    }
    return facts_of(archive).nFileSizeLow ? archive : NULL;
}
