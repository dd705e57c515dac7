#include <spanset/version.h>

const char *spanset_version(void) {
    return SPANSET_VERSION;
}
