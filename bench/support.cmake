# consec_bench_support: the workloads and the trees behind one interface, for the benchmarks and for tests/peer.
include_guard(GLOBAL)

# scripts/bench installs OGDF and the Python peers here.
if(DEFINED ENV{CONSEC_PEERS})
  set(peers_folder $ENV{CONSEC_PEERS})
else()
  set(peers_folder ${PROJECT_SOURCE_DIR}/build/peers)
endif()
find_library(CONSEC_OGDF_LIBRARY OGDF PATHS ${peers_folder}/lib ${peers_folder}/lib64 NO_DEFAULT_PATH)

set(bench ${CMAKE_CURRENT_LIST_DIR})
file(GLOB sources CONFIGURE_DEPENDS ${bench}/harness/*.cpp ${bench}/workloads/*.cpp ${bench}/trees/*.cpp)
if(NOT EXISTS "${CONSEC_OGDF_LIBRARY}")
  list(FILTER sources EXCLUDE REGEX "/ogdf_[a-z_]*\\.cpp$")
endif()
add_library(consec_bench_support STATIC ${sources})
consec_compile_together(consec_bench_support)
# The adapters stay apart, as a user's code would.
list(FILTER sources INCLUDE REGEX "/(ogdf_[a-z_]*|ours)\\.cpp$")
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(consec_bench_support PUBLIC ${bench} ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(consec_bench_support PUBLIC consec::consec)
set_source_files_properties(${bench}/harness/python.cpp PROPERTIES COMPILE_DEFINITIONS
                            "CONSEC_BENCH_FOLDER=\"${bench}\";CONSEC_PEERS_FOLDER=\"${peers_folder}\"")

if(EXISTS "${CONSEC_OGDF_LIBRARY}")
  cmake_path(GET CONSEC_OGDF_LIBRARY PARENT_PATH ogdf)
  cmake_path(GET ogdf PARENT_PATH ogdf)
  target_include_directories(consec_bench_support SYSTEM PUBLIC ${ogdf}/include/ogdf-release ${ogdf}/include)
  target_compile_definitions(consec_bench_support PUBLIC CONSEC_HAVE_OGDF)
  target_link_libraries(consec_bench_support PUBLIC ${CONSEC_OGDF_LIBRARY})
endif()
