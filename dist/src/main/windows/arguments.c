/* Splits the command line as AutoIt does, for which a backslash escapes nothing: "C:\folder\" is one argument. */
#include <stdlib.h>
#include <wchar.h>

#include "launcher.h"

#define BLANK L" \t"

/* Copies what is between quotes, where two stand for one, and returns what follows. An unclosed quote is kept. */
static Text take_quoted(Text rest, wchar_t **end) {
    bool closed = wcschr(rest + 1, L'"');
    if (rest[1] == L'"') {
        return rest + 2;
    }
    for (rest += closed; *rest; *(*end)++ = *rest++) {
        if (closed && *rest == L'"' && *++rest != L'"') {
            break;
        }
    }
    return rest;
}

int split_as_autoit(Text line, Text *arguments) {
    // The program's own name comes first.
    line += *line == L'"' ? 1 + wcscspn(line + 1, L"\"") : wcscspn(line, BLANK);
    line += *line == L'"';
    wchar_t *end = calloc(wcslen(line) + 1, sizeof *end);
    int count = 0;
    for (line += wcsspn(line, BLANK); *line; line += wcsspn(line, BLANK), end++) {
        arguments[count++] = end;
        while (*line && !wcschr(BLANK, *line)) {
            if (*line == L'"') {
                line = take_quoted(line, &end);
            } else {
                *end++ = *line++;
            }
        }
    }
    return count;
}
