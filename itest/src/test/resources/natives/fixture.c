/* Functions of every type that DllCall knows, and structs whose layout the compiler decides. */
#include <pthread.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define TYPE(name, type)                                  \
    type less_##name(type value) { return value - 1; }    \
    void twice_##name(type *value) { *value *= 2; }       \
    type back_##name(type (*f)(type), type value) { return f(value); }

TYPE(byte, uint8_t)
TYPE(short, int16_t)
TYPE(ushort, uint16_t)
TYPE(int, int32_t)
TYPE(uint, uint32_t)
TYPE(int64, int64_t)
TYPE(ptr, uintptr_t)
TYPE(float, float)
TYPE(double, double)

double many(int a, double b, int c, float d, int e, int f, int g, int h, int i, double j, int64_t k) {
    return a + b + c + d + e + f + g + h + i + j + k;
}

const char *shout(char *text) { return strcat(text, "!"); }

const uint16_t *wide_tail(uint16_t *text) {
    text[0] = 0x20AC;
    return text + 1;
}

void greet(const char **text) { *text = "hello"; }

int *answer(void) {
    static int value = 42;
    return &value;
}

int back_text(int (*f)(const char *, int *)) { return f("text", answer()); }

struct mixed { uint8_t a; double b; int16_t c[3]; struct { void *p; uint8_t q; } d; float e; };
struct small { float x; int32_t y; double z; };
#pragma pack(2)
struct packed { uint8_t a; double b; int32_t c; uint8_t d; };
#pragma pack()

double sum_small(struct small s) { return s.x + s.y + s.z; }
double sum_mixed(struct mixed s) { return s.a + s.b + s.c[2] + s.d.q + s.e; }
void fill_mixed(struct mixed *s) { *s = (struct mixed){1, 2, {0, 0, 3}, {s, 4}, 5}; }

void layouts(char *out) {
    sprintf(out, "%zu %zu %zu %zu %zu %zu|%zu %zu %zu %zu", sizeof(struct mixed), offsetof(struct mixed, b),
            offsetof(struct mixed, c), offsetof(struct mixed, d.p), offsetof(struct mixed, d.q), offsetof(struct mixed, e),
            sizeof(struct packed), offsetof(struct packed, b), offsetof(struct packed, c), offsetof(struct packed, d));
}

static void *call_from_thread(void *f) {
    ((void (*)(int))f)(7);
    return NULL;
}

void back_later(void (*f)(int)) {
    pthread_t thread;
    pthread_create(&thread, NULL, call_from_thread, (void *)f);
    pthread_detach(thread);
}

struct summing {
    pthread_t thread;
    int (*f)(int);
    int times, sum;
};

static void *sum_up(void *argument) {
    struct summing *job = argument;
    for (int i = 0; i < job->times; i++) job->sum += job->f(i);
    return NULL;
}

/* Calls back from up to eight threads and from its own, and waits for them all. */
int sum_in_threads(int (*f)(int), int threads, int times) {
    struct summing jobs[8];
    for (int i = 0; i < threads; i++) {
        jobs[i] = (struct summing){.f = f, .times = times};
        pthread_create(&jobs[i].thread, NULL, sum_up, &jobs[i]);
    }
    int sum = f(0);
    for (int i = 0; i < threads; i++) {
        pthread_join(jobs[i].thread, NULL);
        sum += jobs[i].sum;
    }
    return sum;
}
