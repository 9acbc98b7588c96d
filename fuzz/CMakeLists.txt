# A project of its own, because all of consec must be compiled for coverage. scripts/fuzz builds and runs it.
cmake_minimum_required(VERSION 3.21)
project(consec_fuzz LANGUAGES CXX)

add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,address,undefined)
set(CONSEC_BUILD_CLI ON CACHE BOOL "")
add_subdirectory(.. consec EXCLUDE_FROM_ALL)
# Parsing these would be half of the build.
foreach(library consec_core consec_read consec_report)
  target_precompile_headers(${library} PRIVATE <algorithm> <functional> <map> <memory> <numeric> <optional>
                            <set> <span> <stdexcept> <string> <vector>)
endforeach()

include(targets.cmake)
foreach(name IN LISTS fuzz_names)
  consec_add_fuzz_target(${name})
endforeach()
