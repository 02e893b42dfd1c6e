#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include "array.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

enum { FILLER = 0x5a, ODD_GAP = 5 };

void check(int condition, const char *what) {
    if (!condition) {
        printf("FAILED: %s\n", what);
        exit(1);
    }
}

#ifdef _WIN32
static size_t page_bytes(void) {
    return 4096;
}

static char *reserve_pages(size_t bytes) {
    void *block = VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_NOACCESS);
    check(block != NULL, "VirtualAlloc");
    return block;
}

static void open_pages(char *start, size_t bytes) {
    check(bytes == 0 || VirtualAlloc(start, bytes, MEM_COMMIT, PAGE_READWRITE) != NULL, "VirtualAlloc");
}

static void release_pages(char *block, size_t bytes) {
    (void)bytes;
    check(VirtualFree(block, 0, MEM_RELEASE), "VirtualFree");
}
#else
static size_t page_bytes(void) {
    return (size_t)sysconf(_SC_PAGESIZE);
}

static char *reserve_pages(size_t bytes) {
    void *block = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    check(block != MAP_FAILED, "mmap");
    return block;
}

static void open_pages(char *start, size_t bytes) {
    check(bytes == 0 || mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0, "mprotect");
}

static void release_pages(char *block, size_t bytes) {
    check(munmap(block, bytes) == 0, "munmap");
}
#endif

array array_new(layout kind, int element_bytes, int count) {
    array a = {.stride = element_bytes, .element_bytes = element_bytes, .count = count, .layout = kind};
    size_t page = page_bytes(), packed = (size_t)element_bytes * count;
    if (kind <= MISALIGNED) {
        int offset = kind == MISALIGNED;
        a.stride += offset * ODD_GAP;
        a.block_bytes = offset + (count == 0 ? 1 : (count - 1) * a.stride + element_bytes);
        a.block = malloc(a.block_bytes);
        check(a.block != NULL, "malloc");
        memset(a.block, FILLER, a.block_bytes);
        a.data = a.block + offset;
    } else if (kind == PACKED_BEFORE_GUARD) {
        size_t open = (packed + page - 1) / page * page;
        a.block_bytes = open + page;
        a.block = reserve_pages(a.block_bytes);
        open_pages(a.block, open);
        a.data = a.block + open - packed;
    } else {
        a.stride = 2 * (int64_t)page;
        a.block_bytes = (2 * count + 2) * page;
        a.block = reserve_pages(a.block_bytes);
        for (int i = 0; i < count; i++) {
            open_pages(a.block + page + i * a.stride, page);
        }
        a.data = a.block + page + (kind == EACH_BEFORE_GUARD ? page - element_bytes : 0);
    }
    return a;
}

char *array_at(const array *a, int64_t i) {
    return a->data + i * a->stride;
}

void array_free(array *a) {
    if (a->layout > MISALIGNED) {
        release_pages(a->block, a->block_bytes);
        return;
    }
    for (int i = 0; i + 1 < a->count; i++) {
        for (int64_t b = a->element_bytes; b < a->stride; b++) {
            check(array_at(a, i)[b] == FILLER, "a byte between two elements was written");
        }
    }
    free(a->block);
}
