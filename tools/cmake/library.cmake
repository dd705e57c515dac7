# libspanset. Its sources are compiled once, and linked three ways.

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS
  src/*.c generators/*.c formats/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/")

file(GLOB_RECURSE embedded_files CONFIGURE_DEPENDS src/*.css src/*.js src/*.txt)
list(APPEND embedded_files ${PROJECT_SOURCE_DIR}/src/present/publish/check.py)
list(SORT embedded_files)
add_custom_command(OUTPUT generated/embedded_files.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/src "-DFILES=${embedded_files}"
    -DOUTPUT=generated/embedded_files.c -P ${PROJECT_SOURCE_DIR}/tools/cmake/embed.cmake
  DEPENDS ${embedded_files} tools/cmake/embed.cmake
  VERBATIM)

add_library(spanset_objects OBJECT ${library_sources} generated/embedded_files.c)
set_target_properties(spanset_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(spanset_objects PUBLIC src/include src .)
target_compile_options(spanset_objects PRIVATE ${SPANSET_SOURCE_WARNINGS})
target_link_libraries(spanset_objects PUBLIC PkgConfig::DEPS Threads::Threads m)

# With its internal names showing, for the command and the tests.
add_library(spanset_internal STATIC)
target_link_libraries(spanset_internal PUBLIC spanset_objects)

add_library(spanset_shared SHARED)
target_link_libraries(spanset_shared PRIVATE spanset_objects)
set_target_properties(spanset_shared PROPERTIES OUTPUT_NAME spanset EXPORT_NAME spanset
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# An archive ignores visibility. So that no internal name can clash with one of its user's, the
# objects are joined into one, in which all hidden names are made local.
set(joined ${PROJECT_BINARY_DIR}/generated/spanset.o)
if(APPLE)
  set(localize ${CMAKE_COMMAND} -E true) # its linker has done it
else()
  set(localize ${CMAKE_OBJCOPY} --localize-hidden ${joined})
endif()
add_custom_command(OUTPUT ${joined}
  COMMAND ${CMAKE_LINKER} -r -o ${joined} $<TARGET_OBJECTS:spanset_objects>
  COMMAND ${localize}
  DEPENDS spanset_objects $<TARGET_OBJECTS:spanset_objects>
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(spanset_static STATIC ${joined})
set(SPANSET_PRIVATE_LIBRARIES ${DEPS_LIBRARIES} pthread m)
list(REMOVE_DUPLICATES SPANSET_PRIVATE_LIBRARIES)
target_link_libraries(spanset_static PRIVATE ${SPANSET_PRIVATE_LIBRARIES})
set_target_properties(spanset_static PROPERTIES OUTPUT_NAME spanset EXPORT_NAME static
  LINKER_LANGUAGE C)
