/* Finds a JVM and runs it within this process, so that the script has this id, manifest and command line. */
#include <jni.h>
#include <stdlib.h>
#include <wchar.h>

#include "launcher.h"

enum { OLDEST_JAVA = 17, LAUNCH_FROM_JAR = 2 };

#define SPACE L" \t\r\n"
#define HOW_TO_GET_JAVA L"install it, or set JAVA_HOME to a folder that has bin\\java.exe"

static JavaVMOption *options;
static int option_count;

static Text library_of(Text folder) {
    return format(L"%ls\\bin\\server\\jvm.dll", folder);
}

static Text value_after(Text text, Text key) {
    Text found = wcsstr(text, key);
    return found ? format(L"%.*ls", (int) wcscspn(found + wcslen(key), L"\"\r\n"), found + wcslen(key)) : L"";
}

static Text folder_on_path(void) {
    wchar_t program[MAX_PATH];
    DWORD length = SearchPathW(variable(L"PATH"), L"java.exe", NULL, MAX_PATH, program, NULL);
    if (length == 0 || length >= MAX_PATH) {
        return L"";
    }
    Text folder = parent(parent(program));
    if (exists(library_of(folder))) {
        return folder;
    }
    // Some installers put only a stand-in on the path.
    HANDLE answer = open_scratch();
    run_hidden(format(L"\"%ls\" -XshowSettings:properties -version", program), NULL, answer);
    folder = value_after(read_tail(answer, CP_ACP), L" java.home = ");
    CloseHandle(answer);
    return folder;
}

Java find_java(Text root) {
    Java java = {.folder = format(L"%ls\\java", root)};
    if (!exists(library_of(java.folder))) {
        Text chosen = variable(L"JAVA_HOME");
        java.folder = *chosen == L'"' ? value_after(chosen, L"\"") : *chosen ? chosen : folder_on_path();
    }
    if (!*java.folder || !exists(library_of(java.folder))) {
        fail(L"Java 17 or later is needed; " HOW_TO_GET_JAVA);
    }
    java.version = value_after(read_file(format(L"%ls\\release", java.folder), CP_UTF8), L"JAVA_VERSION=\"");
    java.major = *java.version ? _wtoi(java.version) : OLDEST_JAVA;
    if (java.major < OLDEST_JAVA) {
        fail(format(L"Java 17 or later is needed, but %ls is Java %ls", java.folder, java.version));
    }
    return java;
}

static void add(char *option, void *hook) {
    options = realloc(options, (option_count + 1) * sizeof *options);
    options[option_count++] = (JavaVMOption) {.optionString = option, .extraInfo = hook};
}

void add_option(Text option) {
    if (!narrow(option)) {
        fail(format(L"Java cannot read the option %ls, which has a character outside this system's code page", option));
    }
    add(narrow(option), NULL);
}

static Text next_word(Text *rest) {
    wchar_t *word = calloc(wcslen(*rest) + 1, sizeof *word), *end = word;
    bool quoted = false;
    for (*rest += wcsspn(*rest, SPACE); **rest && (quoted || !wcschr(SPACE, **rest)); ++*rest) {
        if (**rest == L'"') {
            quoted = !quoted;
        } else {
            *end++ = **rest;
        }
    }
    *rest += wcsspn(*rest, SPACE);
    return word;
}

/* Also does what java.exe does before the JVM sees them: comments, @FILE, and "--option value". */
void add_options(Text words, Text wanted) {
    for (words += wcsspn(words, SPACE); *words; words += wcsspn(words, SPACE)) {
        if (*words == L'#') {
            words += wcscspn(words, L"\n");
            continue;
        }
        Text word = next_word(&words);
        if (!wcsncmp(word, L"--", 2) && !wcschr(word, L'=') && *words && !wcschr(L"-@#", *words)) {
            word = format(L"%ls=%ls", word, next_word(&words));
        }
        if (*word == L'@') {
            add_options(read_file(word + 1, CP_ACP), wanted);
        } else if (*word && (!wanted || !wcsncmp(word, wanted, wcslen(wanted)))) {
            add_option(word);
        }
    }
}

static void JNICALL on_exit(jint code) {
    finish_streams(code);
}

static void JNICALL on_abort(void) {
    fail(L"Java has given up; if TAPPET_JAVA_OPTS is set, check it");
}

static JNIEnv *start(Java java) {
    Text folder = narrowable(java.folder);
    if (!folder) {
        fail(format(L"Java cannot run from %ls; move it to a folder with a plain name", java.folder));
    }
    // The JVM needs these, which lie beside java.exe, where Windows would look for that program only.
    Text runtimes[] = {L"vcruntime140.dll", L"vcruntime140_1.dll", L"msvcp140.dll"};
    for (size_t i = 0; i < ARRAYSIZE(runtimes); i++) {
        LoadLibraryExW(format(L"%ls\\bin\\%ls", folder, runtimes[i]), NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    }
    HMODULE library = LoadLibraryW(library_of(folder));
    if (!library) {
        fail(format(L"cannot load %ls (error %lu); a 64-bit Java is needed", library_of(folder), GetLastError()));
    }
    jint(JNICALL * create)(JavaVM **, JNIEnv **, JavaVMInitArgs *) = (void *) GetProcAddress(library, "JNI_CreateJavaVM");
    add("exit", on_exit);
    add("abort", on_abort);
    JavaVMInitArgs settings = {.version = JNI_VERSION_10, .nOptions = option_count, .options = options};
    JavaVM *machine;
    JNIEnv *jni;
    if (!create || create(&machine, &jni, &settings) != JNI_OK) {
        fail(L"Java cannot start; if TAPPET_JAVA_OPTS is set, check it");
    }
    return jni;
}

static void check(JNIEnv *jni) {
    if ((*jni)->ExceptionCheck(jni)) {
        (*jni)->ExceptionDescribe(jni);
        fail(L"this Java cannot start Tappet");
    }
}

static jstring string_of(JNIEnv *jni, Text text) {
    return (*jni)->NewString(jni, text, wcslen(text));
}

static jmethodID find_method(JNIEnv *jni, jclass type, const char *name, const char *signature) {
    check(jni);
    jmethodID method = (*jni)->GetStaticMethodID(jni, type, name, signature);
    check(jni);
    return method;
}

/* Unlike an option, this takes any character. */
static void set_property(JNIEnv *jni, Text name, Text value) {
    jclass system = (*jni)->FindClass(jni, "java/lang/System");
    jmethodID set = find_method(jni, system, "setProperty", "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;");
    (*jni)->CallStaticObjectMethod(jni, system, set, string_of(jni, name), string_of(jni, value));
    check(jni);
}

_Noreturn void run_java(Java java, Text jar, Text command, int count, Text *arguments) {
    Text class_path = narrowable(jar);
    if (!class_path) {
        fail(format(L"Java cannot read %ls; move Tappet to a folder with a plain name", jar));
    }
    add_option(format(L"-Djava.class.path=%ls", class_path));
    JNIEnv *jni = start(java);
    set_property(jni, L"tappet.command", command);
    set_property(jni, L"sun.java.command", GetCommandLineW());

    jobjectArray array = (*jni)->NewObjectArray(jni, count, (*jni)->FindClass(jni, "java/lang/String"), NULL);
    for (int i = 0; i < count; i++) {
        (*jni)->SetObjectArrayElement(jni, array, i, string_of(jni, arguments[i]));
    }
    // This is how java.exe -jar finds the main class, and it heeds the rest of the manifest too.
    jclass helper = (*jni)->FindClass(jni, "sun/launcher/LauncherHelper");
    jmethodID load = find_method(jni, helper, "checkAndLoadMain", "(ZILjava/lang/String;)Ljava/lang/Class;");
    jclass main = (*jni)->CallStaticObjectMethod(jni, helper, load, JNI_TRUE, LAUNCH_FROM_JAR, string_of(jni, class_path));
    (*jni)->CallStaticVoidMethod(jni, main, find_method(jni, main, "main", "([Ljava/lang/String;)V"), array);
    check(jni);
    fail(L"the launcher has ended without an exit code");
}
