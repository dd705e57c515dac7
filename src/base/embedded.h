/* Text files that the build compiles into the library: every .css, .js and .txt under src/, and
 * the second checker, present/publish/check.py. */
#ifndef SPANSET_BASE_EMBEDDED_H
#define SPANSET_BASE_EMBEDDED_H

typedef struct embedded_file {
    const char *path; /* from src/, as in "present/html/report.css" */
    const char *text;
} embedded_file;

/* In the order of their paths, ending with {0}. */
extern const embedded_file embedded_files[];

/* NULL if there is no such file. */
const char *embedded_text(const char *path);

#endif
