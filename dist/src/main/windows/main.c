/* tappet.exe, and tappetw.exe, which has no console. They do for Windows what bin/tappet does elsewhere. A copy beside
 * the "runtime" folder of a packed program starts that program. */
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "launcher.h"

/* By this text, tappet build knows a launcher that it may replace. */
__attribute__((used, section(".mark"))) static const char MARK[] = "Made by tappet build.";

static bool is_one_of(Text word, Text words) {
    return *word && !wcschr(word, L' ') && wcsstr(words, format(L" %ls ", word));
}

/* Each kind of command loads different classes, so each has its own archive. */
static Text kind_of(Text first, Text second) {
    if (!wcscmp(first, L"--attach") || (is_one_of(first, L" run eval ") && !wcscmp(second, L"--attach"))) {
        return L"attach";
    }
    return is_one_of(first, L" functions help plugin repo stop console check ") ? L"console" : L"run";
}

/* Whether this is a command such as eval, whose arguments are quoted as for any other program, and no script. */
static bool names_command(wchar_t **words) {
    while (*words && !wcsncmp(*words, L"--", 2)) {
        words++;
    }
    return *words && wcscmp(*words, L"run") && **words != L'-' && !wcspbrk(*words, L"./\\");
}

static bool chooses_collector(Text options) {
    Text use = wcsstr(options, L"-XX:+Use");
    return use && wcsstr(use, L"GC");
}

static void add_usual_options(Text root, Java java, Text first, Text kind) {
    add_options(read_file(format(L"%ls\\share\\jvm.options", root), CP_UTF8), NULL);
    // Felix uses sun.misc.Unsafe.
    if (java.major >= 23) {
        add_option(L"--sun-misc-unsafe-memory-access=allow");
    }
    // Only scripts gain from the slower JIT.
    if (!wcscmp(kind, L"attach") || is_one_of(first, L" functions help plugin repo stop ")) {
        add_option(L"-XX:TieredStopAtLevel=1");
    }
    // Java's sockets would ask for IPv6 addresses by a call that Wine 8 lacks, and crash.
    if (GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version")) {
        add_option(L"-Djava.net.preferIPv4Stack=true");
    }
}

/* A container of many scripts keeps the JVM's own choice of collector, and so does a user who has chosen one. */
static void add_users_options(Text first) {
    Text chosen = format(L"%ls %ls", variable(L"JDK_JAVA_OPTIONS"), variable(L"TAPPET_JAVA_OPTS"));
    if (!is_one_of(first, L" serve console ") && !chooses_collector(chosen)
        && !chooses_collector(variable(L"JAVA_TOOL_OPTIONS"))) {
        add_option(L"-XX:+UseSerialGC");
    }
    add_options(chosen, NULL);
}

/* Runs a sample of a kind of command in a scratch folder, and leaves the file "archive" there. Returns its argument. */
static Text prepare_rehearsal(Text root, Java java, Text kind, Text scratch) {
    if (!SetCurrentDirectoryW(scratch)) {
        fail(format(L"there is no folder %ls", scratch));
    }
    SetEnvironmentVariableW(L"TAPPET_HOME", format(L"%ls\\home", scratch));
    SetEnvironmentVariableW(L"TAPPET_CALL_LOG", NULL);
    add_usual_options(root, java, L"", kind);
    if (!chooses_collector(variable(L"JAVA_TOOL_OPTIONS"))) {
        add_option(L"-XX:+UseSerialGC");
    }
    // The user's other options may start an agent, or wait for a debugger.
    add_options(variable(L"TAPPET_JAVA_OPTS"), L"-D");
    add_option(format(L"-XX:ArchiveClassesAtExit=%ls\\archive", scratch));
    return !wcscmp(kind, L"run") ? format(L"%ls\\share\\warm-up.au3", root) : !wcscmp(kind, L"attach") ? L"--attach" : kind;
}

/* The file itself, if it was started through a link. */
static Text follow_link(Text path) {
    static wchar_t target[32768];
    if (!(GetFileAttributesW(path) & FILE_ATTRIBUTE_REPARSE_POINT)) {
        return path;
    }
    HANDLE file = open_for_child(path, 0);
    bool found = GetFinalPathNameByHandleW(file, target, ARRAYSIZE(target), 0) && target[5] == L':';
    CloseHandle(file);
    return found ? target + wcslen(L"\\\\?\\") : path;
}

int wmain(int argc, wchar_t **argv) {
    static wchar_t path[32768];
    prepare_streams();
    GetModuleFileNameW(NULL, path, ARRAYSIZE(path));
    Text self = follow_link(path);
    Text packed = format(L"%ls\\runtime", parent(self));
    bool is_packed = exists(format(L"%ls\\program", packed));
    Text root = is_packed ? packed : parent(parent(self));
    Text jar = format(L"%ls\\boot\\runtime.launcher.jar", root);
    if (!exists(jar)) {
        fail(format(L"%ls cannot run apart from the folders that came with it", self));
    }
    Java java = find_java(root);
    if (!is_packed && argc == 4 && !wcscmp(argv[1], REHEARSE)) {
        Text sample = prepare_rehearsal(root, java, argv[2], argv[3]);
        run_java(java, jar, self, 1, &sample);
    }

    Text *arguments = calloc(wcslen(GetCommandLineW()) + 2, sizeof *arguments);
    int count = 0;
    if (is_packed) {
        arguments[count++] = L"--packed";
        arguments[count++] = L"--";
    }
    if (is_packed || !names_command(argv + 1)) {
        count += split_as_autoit(GetCommandLineW(), arguments + count);
    } else {
        count = argc - 1;
        memcpy(arguments, argv + 1, count * sizeof *argv);
    }
#ifdef WINDOWLESS
    if (count == 0) {
        arguments[count++] = format(L"%ls\\share\\register.au3", root);
    }
#endif
    Text first = count > 0 ? arguments[0] : L"";
    Text kind = kind_of(first, count > 1 ? arguments[1] : L"");
    Text archive = find_archive(root, java, kind);
    add_usual_options(root, java, first, kind);
    if (archive) {
        add_option(format(L"-XX:SharedArchiveFile=%ls", archive));
    }
    add_users_options(first);
    run_java(java, jar, self, count, arguments);
}
