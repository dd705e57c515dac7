/* A manifest gives the same bytes, and a stored instance the same fingerprint, in every release.
 * So datasets still read and write by some of the rules that release 1 had for networks. */
#ifndef SPANSET_FORMATS_RULES_H
#define SPANSET_FORMATS_RULES_H

typedef enum format_rules {
    RULES_CURRENT,
    /* For a stored instance. Arcs keep their capacities, but a missing weight is never 0, and
     * nothing is refused or doubted that release 1 let pass. */
    RULES_STORED,
    /* For making an instance. One arc without a finite capacity costs all of them theirs, and an
     * arc without a limit is written with whatever number the graph has for it. */
    RULES_RELEASE_1
} format_rules;

#endif
