/* The ABI, for the files that define its functions. All other symbols stay hidden. */
#pragma once

#ifdef _WIN32
#define VB_API __declspec(dllexport)
#else
#define VB_API __attribute__((visibility("default")))
#endif

#include "vecbridge.h"
