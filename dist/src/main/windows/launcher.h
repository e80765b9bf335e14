/* The parts of tappet.exe. The process needs its few texts until it ends, so none is freed. */
#include <stdbool.h>
#include <stddef.h>
#include <windows.h>

typedef const wchar_t *Text;

typedef struct {
    Text folder;
    Text version;
    int major;
} Java;

/* system.c */
Text format(Text pattern, ...);
/* The value of an environment variable, or "". */
Text variable(Text name);
Text parent(Text path);
bool exists(Text path);
/* The end of a file, at most 64 KB of it. */
Text read_tail(HANDLE file, UINT code_page);
/* A small file's text, or "". */
Text read_file(Text path, UINT code_page);
/* Opens a file whose handle a child can inherit. */
HANDLE open_for_child(Text path, DWORD access);
/* An empty file that vanishes once it is closed. */
HANDLE open_scratch(void);
/* Runs a program to its end, with no window. */
void run_hidden(Text command, HANDLE input, HANDLE output);
/* A text in the system's code page, in which the JVM takes its options, or NULL if that lacks a character. */
char *narrow(Text text);
/* The path, or else its 8.3 form, if that can be narrowed. Otherwise NULL. */
Text narrowable(Text path);

/* streams.c */
void prepare_streams(void);
void finish_streams(int exit_code);
_Noreturn void fail(Text message);

/* arguments.c */
/* Stores the arguments of a whole command line, and returns their count. */
int split_as_autoit(Text line, Text *arguments);

/* java.c */
Java find_java(Text root);
void add_option(Text option);
/* Adds the options in a text, which are split at spaces outside quotes. NULL, or how the wanted ones begin. */
void add_options(Text words, Text wanted);
_Noreturn void run_java(Java java, Text jar, Text command, int count, Text *arguments);

/* archive.c */
#define REHEARSE L"--rehearse"
/* The class-data archive for a kind of command, which is made if need be, or NULL. */
Text find_archive(Text root, Java java, Text kind);
