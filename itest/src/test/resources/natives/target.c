/* A process whose memory the tests read and write. It prints its values for each line of input. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { PAGE = 4096, FIELD = 1 << 20 };

struct player {
    int health;
    float speed;
    char name[16];
};

struct world {
    long ticks;
    struct player *player;
} *world;

extern char __executable_start;

int main(void) {
    world = calloc(1, sizeof *world);
    struct player *player = world->player = calloc(1, sizeof *player);
    *player = (struct player){100, 1.5f, "Ada"};

    /* A megabyte with a hole on each side. Its values are computed, so that the code holds no copy of them. */
    char *field = (char *) mmap(NULL, FIELD + 2 * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + PAGE;
    munmap(field - PAGE, PAGE);
    munmap(field + FIELD, PAGE);
    volatile int seed = 12345;
    int *score = (int *) (field + 40), *decoy = (int *) (field + FIELD - 4);
    *score = *decoy = seed * 100003;
    for (int i = 0; i < 6; i++) {
        field[FIELD / 4 - 3 + i] = (char) (seed + 41 * i);
    }

    printf("%p %ld %p\n", (void *) player, (char *) &world - &__executable_start, (void *) field);
    do {
        printf("%d %g %s %d.\n", player->health, player->speed, player->name, *score);
        fflush(stdout);
    } while (getchar() == '\n');
}
