/* Test arrays, laid out so that a stray read or write is caught. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum {
    /* From malloc, with not a byte to spare, so that ASan sees an access on either side. */
    PACKED,
    /* The same, at an odd address and an odd stride. */
    MISALIGNED,
    /* Against inaccessible pages, which also catch what ASan can't see inside an intrinsic. */
    PACKED_BEFORE_GUARD,
    EACH_BEFORE_GUARD,
    EACH_AFTER_GUARD,
    LAYOUTS
} layout;

typedef struct {
    char *data;
    int64_t stride;
    int element_bytes;
    int count;
    layout layout;
    char *block;
    size_t block_bytes;
} array;

array array_new(layout layout, int element_bytes, int count);

char *array_at(const array *a, int64_t i);

/* Fails the test if a byte between the elements has changed. */
void array_free(array *a);

void check(int condition, const char *what);
