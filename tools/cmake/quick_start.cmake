# Clp, libarchive and libcrypto bring in twenty more shared libraries, and loading them takes longer
# than solving a small network. So the command takes the few parts of them that it uses from their
# static libraries, where those are installed and can be linked.

option(SPANSET_QUICK_START "Link the command's largest dependencies statically" ON)
if(NOT SPANSET_QUICK_START OR SPANSET_SANITIZE OR CMAKE_CROSSCOMPILING)
  return()
endif()

set(static_parts Clp CoinUtils lapack blas gfortran quadmath stdc++ archive crypto)
set(other_parts ${DEPS_LIBRARIES} bz2)
list(REMOVE_ITEM other_parts ClpSolver ${static_parts})
list(TRANSFORM DEPS_LIBRARY_DIRS PREPEND -L OUTPUT_VARIABLE folders)
set(quick_libraries ${folders} -static-libgcc -Wl,--gc-sections,--as-needed,-Bstatic ${static_parts}
  -Wl,-Bdynamic ${other_parts} pthread m)

include(CheckCSourceCompiles)
set(CMAKE_REQUIRED_LIBRARIES ${quick_libraries})
check_c_source_compiles("
  #include <archive.h>
  void Clp_dual(void), SHA256_Init(void);
  int main(void) {
    Clp_dual();
    SHA256_Init();
    return archive_read_support_format_tar(0) + archive_write_set_format_pax_restricted(0);
  }" SPANSET_PARTS_LINK)
unset(CMAKE_REQUIRED_LIBRARIES)

if(SPANSET_PARTS_LINK)
  target_sources(spanset PRIVATE $<TARGET_OBJECTS:spanset_command> $<TARGET_OBJECTS:spanset_objects>)
  set_target_properties(spanset PROPERTIES LINK_LIBRARIES "${quick_libraries}")
endif()
