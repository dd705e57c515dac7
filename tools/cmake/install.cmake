# What `cmake --install` and CPack put where. No file names the prefix, so it can be moved.

include(CMakePackageConfigHelpers)

add_custom_target(installable ALL)
add_dependencies(installable spanset spanset_shared spanset_static)

# Dependencies outside the system's folders, as on a cluster, must still be found.
set_target_properties(spanset spanset_shared PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

install(TARGETS spanset)
install(TARGETS spanset_shared spanset_static EXPORT spanset
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY src/include/spanset TYPE INCLUDE)
install(DIRECTORY manifests datasets DESTINATION ${CMAKE_INSTALL_DATADIR}/spanset)
install(PROGRAMS src/present/publish/check.py DESTINATION ${CMAKE_INSTALL_DATADIR}/spanset)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS)

# For find_package.
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/spanset)
install(EXPORT spanset NAMESPACE spanset:: FILE spanset-config.cmake DESTINATION ${cmake_folder})
write_basic_package_version_file(generated/spanset-config-version.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/generated/spanset-config-version.cmake
  DESTINATION ${cmake_folder})

# For pkg-config.
file(RELATIVE_PATH headers_from_library
  ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH bundle_from_library
  ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_DATADIR}/spanset)
list(JOIN SPANSET_PRIVATE_LIBRARIES " -l" private_libraries)
configure_file(tools/cmake/spanset.pc.in generated/spanset.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/generated/spanset.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The command writes its own man page and completion scripts.
function(install_help form name destination)
  set(file ${PROJECT_BINARY_DIR}/generated/${form}/${name})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated/${form})
  add_custom_command(OUTPUT ${file} COMMAND spanset help --as ${form} > ${file} DEPENDS spanset)
  add_custom_target(help_as_${form} DEPENDS ${file})
  add_dependencies(installable help_as_${form})
  install(FILES ${file} DESTINATION ${destination})
endfunction()

if(NOT CMAKE_CROSSCOMPILING)
  install_help(man spanset.1 ${CMAKE_INSTALL_MANDIR}/man1)
  install_help(bash spanset ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install_help(zsh _spanset ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The spanset authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "spanset rebuilds datasets bit for bit from a short manifest, proves their optimal
values with certificates, and converts between graph formats. This package holds the
command, the bundled manifests, and the C library with its headers.")
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/tools/cmake/debian.cmake)
include(CPack)
