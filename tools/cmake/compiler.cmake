# Language, warnings and instrumentation, for every target.

option(SPANSET_WERROR "Treat warnings as errors" OFF)
option(SPANSET_ASSERTIONS "Check assertions, as Debug and sanitizer builds always do" OFF)
option(SPANSET_FUZZ "Link the fuzz targets with libFuzzer, which needs clang" OFF)
set(SPANSET_SANITIZE "" CACHE STRING "What to pass to -fsanitize, such as address,undefined")

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Debug or RelWithDebInfo" FORCE)
endif()

add_compile_definitions(_XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64)
# Fused multiply-adds would make distances, and so instances, depend on the processor.
add_compile_options(-ffp-contract=off)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes
  -Wno-missing-field-initializers $<$<BOOL:${SPANSET_WERROR}>:-Werror>)
set(SPANSET_SOURCE_WARNINGS -Wconversion -Wmissing-prototypes)

# This comes after the build type's own flags, and so overrides them.
if(SPANSET_ASSERTIONS OR SPANSET_SANITIZE)
  add_compile_options(-UNDEBUG)
else()
  add_compile_options($<IF:$<CONFIG:Debug>,-UNDEBUG,-DNDEBUG>)
endif()

if(SPANSET_SANITIZE)
  list(REMOVE_ITEM SPANSET_SOURCE_WARNINGS -Wconversion) # gcc warns of its own instrumentation
  add_compile_options(-fsanitize=${SPANSET_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${SPANSET_SANITIZE})
endif()
if(SPANSET_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
