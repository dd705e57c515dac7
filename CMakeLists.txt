cmake_minimum_required(VERSION 3.19)

file(STRINGS src/include/spanset/version.h version_line REGEX "define SPANSET_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
project(spanset VERSION ${version} LANGUAGES C
  DESCRIPTION "Benchmark datasets for degree-dependent spanning tree and flow problems")

include(GNUInstallDirs)
include(tools/cmake/compiler.cmake)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
set(SPANSET_MODULES zlib libdeflate libcrypto yaml-0.1 clp expat jansson libarchive liblzma)
pkg_check_modules(DEPS REQUIRED IMPORTED_TARGET ${SPANSET_MODULES})

include(tools/cmake/library.cmake)
include(tools/cmake/program.cmake)
include(tools/cmake/quick_start.cmake)
include(tools/cmake/install.cmake)

enable_testing()
include(tools/cmake/tests.cmake)
