#include "dataset/import/naming.h"

#include "formats/shared/unicode.h"
#include "io/files.h"

#include <spanset/format.h>

#include <inttypes.h>
#include <stdlib.h>

enum {
    LONGEST_PART = NAME_MAX_LENGTH - 44, /* which leaves room for two numbers */
    WITH_FOLDERS = 1,
    WITH_EXTENSION = 2,
    FORM_COUNT = 4
};

/* Runs of letters in Latin spelling, parted by spaces. A '.' is a sign that is not spelt. */
static const struct {
    uint32_t first;
    uint32_t last;
    const char *spellings;
} alphabets[] = {
    {0xC0, 0x17F,
     "A A A A A A AE C E E E E I I I I D N O O O O O x O U U U U Y Th ss "
     "a a a a a a ae c e e e e i i i i d n o o o o o _ o u u u u y th y "
     "A a A a A a C c C c C c C c D d D d E e E e E e E e E e G g G g "
     "G g G g H h H h I i I i I i I i I i IJ ij J j K k k L l L l L l L "
     "l L l N n N n N n n N n O o O o O o OE oe R r R r R r S s S s S s "
     "S s T t T t T t U u U u U u U u U u U u W w Y y Y Z z Z z Z z s"},
    {0x218, 0x21B, "S s T t"},
    {0x386, 0x3CE,
     "A _ E I I _ O _ Y O i A V G D E Z I Th I K L M N X O P R _ S T Y F Ch Ps O I Y a e i i y "
     "a v g d e z i th i k l m n x o p r s s t y f ch ps o i y o y o"},
    {0x400, 0x45F,
     "E E Dj G Ye Dz I I J Lj Nj C K I U Dzh "
     "A B V G D E Zh Z I I K L M N O P R S T U F Kh Ts Ch Sh Shch . Y . E Yu Ya "
     "a b v g d e zh z i i k l m n o p r s t u f kh ts ch sh shch . y . e yu ya "
     "e e dj g ye dz i i j lj nj c k i u dzh"}};

/* Accents are dropped when they stand alone too, as in the names that macOS stores. A letter of
 * another script is given by its number, and any other sign becomes '_'. */
static void spell(uint32_t code, text_buffer *text) {
    for (size_t index = 0; index < COUNT_OF(alphabets); index++) {
        if (code >= alphabets[index].first && code <= alphabets[index].last) {
            const char *spelling = alphabets[index].spellings;
            for (uint32_t passed = alphabets[index].first; passed < code; passed++) {
                spelling += strcspn(spelling, " ") + 1;
            }
            text_append(text, spelling, strcspn(spelling, " ."));
            return;
        }
    }
    const char plain = (char)(code < 0x80 ? code : '_');
    if (is_letter(plain) || is_digit(plain) || is_among(plain, ".-+=")) {
        text_append(text, &plain, 1);
    } else if (code < 0xC0 || (code >= 0x2000 && code < 0x3040)) {
        text_add(text, "_");
    } else if (code < 0x300 || code >= 0x370) {
        text_printf(text, "u%04" PRIx32, code);
    }
}

void text_add_safe_name(text_buffer *text, const char *words) {
    text_buffer spelt = {0};
    while (*words != '\0') {
        spell(unicode_take(&words), &spelt);
    }
    /* Of each run of signs between letters and digits one stays: the first that is no '_'. */
    const size_t start = text->length;
    char sign = '\0';
    for (const char *at = text_string(&spelt); *at != '\0' && text->length - start < LONGEST_PART;
         at++) {
        if (is_letter(*at) || is_digit(*at)) {
            text_append(text, &sign, sign != '\0' && text->length > start);
            text_append(text, at, 1);
            sign = '\0';
        } else if (sign == '\0' || sign == '_') {
            sign = *at;
        }
    }
    text_add(text, text->length == start ? "graph" : "");
    text->failed |= spelt.failed;
    text_free(&spelt);
}

/* What follows a dot need not be an extension, as in "density-0.5". */
static char *find_extension(char *name) {
    char *dot = strrchr(name, '.');
    const bool is_extension =
        dot != NULL && dot != name &&
        (spanset_format_of_path(name) != NULL || token_is(token_of(dot + 1), "txt|dat|data|in"));
    return is_extension ? dot : NULL;
}

static spanset_status propose(const name_request *request, unsigned form, text_buffer *name,
                              spanset_error *error) {
    char *words = NULL;
    PASS(path_format(&words, error, "%s",
                     form & WITH_FOLDERS ? request->label : path_name(request->label)));
    if (path_has_suffix(words, ".gz")) {
        words[strlen(words) - strlen(".gz")] = '\0';
    }
    char *extension = find_extension(words + (path_name(words) - words));
    if (extension != NULL) {
        *extension = form & WITH_EXTENSION ? '-' : '\0';
    }
    for (char *slash = words; (slash = strchr(slash, '/')) != NULL;) {
        *slash = '-';
    }
    text_truncate(name, 0);
    text_add_safe_name(name, words);
    free(words);
    if (request->number > 0) {
        text_printf(name, "-%" PRIu64, request->number);
    }
    return text_status(name, error);
}

typedef struct naming_work {
    const name_request *requests;
    size_t count;
    name_index *taken;
    arena *memory;
    text_buffer name;
    const char **proposals;
    size_t *rivals;   /* for each request: the first with the same proposal */
    size_t *claimers; /* for each such first: how many have it */
} naming_work;

/* Fills in the proposals of one form, for the requests that have no name yet. */
static spanset_status gather_proposals(naming_work *work, unsigned form, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    name_index proposed = {0};
    for (size_t index = 0; index < work->count; index++) {
        size_t clash = NAME_NOT_FOUND;
        work->claimers[index] = 0;
        if (*work->requests[index].name == NULL) {
            TRY(propose(&work->requests[index], form, &work->name, error));
            TRY(keep_text(work->memory, work->name.bytes, &work->proposals[index], error));
            TRY(name_index_add(&proposed, work->proposals[index], index, &clash, error));
            work->rivals[index] = clash != NAME_NOT_FOUND ? clash : index;
            work->claimers[work->rivals[index]]++;
        }
    }
done:
    name_index_free(&proposed);
    return status;
}

static spanset_status take_if_free(naming_work *work, size_t index, const char *name,
                                   spanset_error *error) {
    size_t clash = NAME_NOT_FOUND;
    PASS(name_index_add(work->taken, name, index, &clash, error));
    *work->requests[index].name = clash == NAME_NOT_FOUND ? name : NULL;
    return SPANSET_OK;
}

static spanset_status name_the_unrivalled(naming_work *work, unsigned form, spanset_error *error) {
    PASS(gather_proposals(work, form, error));
    for (size_t index = 0; index < work->count; index++) {
        if (*work->requests[index].name == NULL && work->claimers[work->rivals[index]] == 1) {
            PASS(take_if_free(work, index, work->proposals[index], error));
        }
    }
    return SPANSET_OK;
}

/* Rivals share a counter, so that no number is tried twice. */
static spanset_status number_the_rest(naming_work *work, spanset_error *error) {
    PASS(gather_proposals(work, 0, error));
    size_t *tried = memset(work->claimers, 0, work->count * sizeof *work->claimers);
    for (size_t index = 0; index < work->count; index++) {
        while (*work->requests[index].name == NULL) {
            const char *name = work->proposals[index];
            const size_t number = ++tried[work->rivals[index]];
            if (number > 1) {
                text_truncate(&work->name, 0);
                text_printf(&work->name, "%s-%zu", name, number);
                PASS(text_status(&work->name, error));
                PASS(keep_text(work->memory, work->name.bytes, &name, error));
            }
            PASS(take_if_free(work, index, name, error));
        }
    }
    return SPANSET_OK;
}

spanset_status choose_names(const name_request *requests, size_t count, name_index *taken,
                            arena *memory, spanset_error *error) {
    spanset_status status = SPANSET_OK;
    naming_work work = {.requests = requests, .count = count, .taken = taken, .memory = memory};
    TRY(ALLOCATE(work.proposals, count, error));
    TRY(ALLOCATE(work.rivals, count, error));
    TRY(ALLOCATE(work.claimers, count, error));
    for (unsigned form = 0; form < FORM_COUNT; form++) {
        TRY(name_the_unrivalled(&work, form, error));
    }
    TRY(number_the_rest(&work, error));
done:
    free(work.claimers);
    free(work.rivals);
    free((void *)work.proposals);
    text_free(&work.name);
    return status;
}
