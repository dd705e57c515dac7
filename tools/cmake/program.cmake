# The spanset command. Each file in src/cli/commands becomes a row of its table.

file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS src/cli/*.c)
file(GLOB command_sources CONFIGURE_DEPENDS src/cli/commands/*.c)
set(command_declarations "")
set(command_rows "")
foreach(source IN LISTS command_sources)
  get_filename_component(name ${source} NAME_WE)
  string(APPEND command_declarations "extern const cli_command command_${name};\n")
  string(APPEND command_rows "    &command_${name},\n")
endforeach()
configure_file(tools/cmake/commands.c.in generated/commands.c @ONLY)

add_library(spanset_command OBJECT ${program_sources} generated/commands.c)
target_compile_options(spanset_command PRIVATE ${SPANSET_SOURCE_WARNINGS})
target_link_libraries(spanset_command PUBLIC spanset_internal)
add_executable(spanset)
target_link_libraries(spanset PRIVATE spanset_command)

# The command finds its data by a relative path, so that an installation can be moved.
file(RELATIVE_PATH data_from_program
  ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/spanset)
set_source_files_properties(src/cli/bundle.c PROPERTIES
  COMPILE_DEFINITIONS SPANSET_DATA_FROM_PROGRAM="${data_from_program}")
file(GLOB manifests CONFIGURE_DEPENDS manifests/*.yaml)
list(TRANSFORM manifests REPLACE "^.*/([^/]*)\\.yaml$" "\"\\1\"")
list(JOIN manifests "," bundled_names)
set_source_files_properties(src/cli/groups/bundled.c PROPERTIES
  COMPILE_DEFINITIONS SPANSET_BUNDLED_NAMES=${bundled_names})
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/bundle)
foreach(folder manifests datasets)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/bundle/${folder} SYMBOLIC)
endforeach()
