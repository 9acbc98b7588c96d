find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB cli_sources CONFIGURE_DEPENDS *.cpp)
add_executable(consec ${cli_sources})
consec_compile_together(consec)
consec_optimise_less(consec 2 0)
set_target_properties(consec PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(consec PRIVATE consec::io CLI11::CLI11 Threads::Threads)

# CLI11 is by far the slowest thing to compile here, and it runs once.
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS CONSEC_VERSION="${PROJECT_VERSION}"
  COMPILE_OPTIONS $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
