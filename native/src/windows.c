/* The entry point of the DLL, in place of the C runtime's. There is nothing to set up. */
int DllMain(void *module, unsigned long reason, void *reserved);

int DllMain(void *module, unsigned long reason, void *reserved) {
    (void)module, (void)reason, (void)reserved;
    return 1;
}
