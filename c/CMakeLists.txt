# The C interface is compiled once and goes into two libraries: the main one, and a shared one that exports
# nothing else. That one brings the C++ runtime along, so it suits projects in C alone and other languages.
file(GLOB c_sources CONFIGURE_DEPENDS *.cpp)
add_library(consec_c_objects OBJECT ${c_sources})
consec_compile_together(consec_c_objects)
consec_optimise_less(consec_c_objects 2 1)
set_target_properties(consec_c_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(consec_c_objects PRIVATE cxx_std_20)
target_compile_definitions(consec_c_objects PRIVATE CONSEC_VERSION="${PROJECT_VERSION}")
target_include_directories(consec_c_objects PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_sources(consec_core PRIVATE $<TARGET_OBJECTS:consec_c_objects>)

add_library(consec_c SHARED $<TARGET_OBJECTS:consec_c_objects>)
add_library(consec::c ALIAS consec_c)
set_target_properties(consec_c PROPERTIES EXPORT_NAME c LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_link_libraries(consec_c PRIVATE consec::consec)
target_include_directories(consec_c INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
if(UNIX AND NOT APPLE)
  target_link_options(consec_c PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
if(NOT CONSEC_INSTALL AND NOT CONSEC_BUILD_TESTS)
  set_target_properties(consec_c PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
