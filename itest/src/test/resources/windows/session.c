/* Keeps Wine's desktop and services running until its input ends, as they always are on Windows. Otherwise each
 * script would start them, and they would hold its output open. */
#include <stdio.h>
#include <windows.h>

int main(void) {
    if (!GetDesktopWindow()) {
        return 1;
    }
    puts("ready");
    fflush(stdout);
    getchar();
    return 0;
}
