/*
 * Runs under Wine, and makes Windows calls for a JVM outside it. Each thread of that JVM connects, says the password,
 * and gets a thread here. RemoteProcess.java is the other end.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <winsock2.h>

typedef long long word;
enum { CALL, READ, WRITE, RETURN };
enum { ARGUMENTS = 12 };
struct request {
    word kind, address, value, arguments[ARGUMENTS];
};
typedef word (*function)(word, word, word, word, word, word, word, word, word, word, word, word);

static word password;
static DWORD peer_slot;

static void move(void *bytes, word length, int sending) {
    SOCKET peer = (SOCKET) TlsGetValue(peer_slot);
    for (char *at = bytes; length > 0;) {
        int count = sending ? send(peer, at, (int) length, 0) : recv(peer, at, (int) length, 0);
        if (count <= 0) {
            closesocket(peer);
            ExitThread(0);
        }
        at += count;
        length -= count;
    }
}

/* Serves requests until one ends the callback that is in progress. */
static word serve(void) {
    for (struct request r;;) {
        move(&r, sizeof r, 0);
        if (r.kind == RETURN) {
            return r.value;
        } else if (r.kind != CALL) {
            move((void *) r.address, r.value, r.kind == READ);
            continue;
        }
        word *a = r.arguments;
        SetLastError((DWORD) r.value);
        word result = ((function) r.address)(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);
        word reply[] = {0, result, GetLastError(), 0, 0, 0, 0};
        move(reply, sizeof reply, 1);
    }
}

/* A thunk leaves its number in the thread's spare pointer, and jumps here. */
static word call_back(word a, word b, word c, word d, word e, word f) {
    word reply[] = {__readgsdword(0x28), a, b, c, d, e, f};
    move(reply, sizeof reply, 1);
    return serve();
}

/* As JNA lays out a callback: a pointer to its code, then that code. */
static void *make_thunk(int number) {
    char *thunk = VirtualAlloc(NULL, 32, MEM_COMMIT, PAGE_EXECUTE_READWRITE), *code = thunk + 8;
    void *target = call_back;
    memcpy(thunk, &code, 8);
    memcpy(code, "\x65\xC7\x04\x25\x28\0\0\0....\x48\xB8........\xFF\xE0", 24);
    memcpy(code + 8, &number, 4);
    memcpy(code + 14, &target, 8);
    return thunk;
}

static DWORD WINAPI converse(void *peer) {
    void *basics[] = {LoadLibraryA, GetProcAddress, malloc, free, strlen, wcslen, make_thunk};
    word said;
    TlsSetValue(peer_slot, peer);
    move(&said, sizeof said, 0);
    if (said == password) {
        move(basics, sizeof basics, 1);
        serve();
    }
    return closesocket((SOCKET) peer);
}

int main(int count, char **words) {
    WSADATA unused;
    struct sockaddr_in place = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int size = sizeof place, on = 1;
    password = strtoll(words[count - 1], NULL, 10);
    peer_slot = TlsAlloc();
    WSAStartup(MAKEWORD(2, 2), &unused);
    SOCKET listener = socket(AF_INET, SOCK_STREAM, 0);
    bind(listener, (struct sockaddr *) &place, size);
    listen(listener, 16);
    getsockname(listener, (struct sockaddr *) &place, &size);
    printf("%d\n", ntohs(place.sin_port));
    fflush(stdout);
    for (SOCKET peer; (peer = accept(listener, NULL, NULL)) != INVALID_SOCKET;) {
        setsockopt(peer, IPPROTO_TCP, TCP_NODELAY, (char *) &on, sizeof on);
        CloseHandle(CreateThread(NULL, 0, converse, (void *) peer, 0, NULL));
    }
}
