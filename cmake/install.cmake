# The two libraries with their CMake and pkg-config files, and the command if it is built.
# The prefix can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

if(BUILD_SHARED_LIBS)
  set_target_properties(consec_c PROPERTIES INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
endif()
install(TARGETS consec_core consec_c EXPORT consec INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/consec TYPE INCLUDE)
install(FILES LICENSE TYPE DOC RENAME copyright)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/consec)
install(EXPORT consec NAMESPACE consec:: DESTINATION ${config_folder} FILE consec-targets.cmake)
write_basic_package_version_file(consec-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/consec-config.cmake ${PROJECT_BINARY_DIR}/consec-config-version.cmake
        DESTINATION ${config_folder})

file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
# A C compiler does not link the C++ runtime by itself.
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc[+][+]|c[+][+]|m)$")
list(REMOVE_DUPLICATES cxx_runtime)
list(TRANSFORM cxx_runtime PREPEND -l)
list(JOIN cxx_runtime " " cxx_runtime)
configure_file(cmake/consec.pc.in consec.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/consec.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(CONSEC_BUILD_CLI)
  if(BUILD_SHARED_LIBS)
    file(RELATIVE_PATH lib_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(consec PROPERTIES
      INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${lib_from_bin})
  endif()
  install(TARGETS consec)
  install(FILES cli/consec.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The consec maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "The consec command, its manual page, and the library for C++ and C with its headers.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
