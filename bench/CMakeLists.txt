include(support.cmake)
find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS suites/*.cpp)
add_executable(consec_bench main.cpp planarity/calls.cpp ${sources})
target_link_libraries(consec_bench PRIVATE consec_bench_support consec_read CLI11::CLI11)
target_compile_definitions(consec_bench PRIVATE CONSEC_SHARED_FOLDER="${PROJECT_SOURCE_DIR}/../shared")

file(GLOB sources CONFIGURE_DEPENDS growth/*.cpp)
add_executable(consec_counted ${sources})
target_link_libraries(consec_counted PRIVATE consec_bench_support)

set_target_properties(consec_bench consec_counted PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The peers, which are added below, stay apart.
consec_compile_together(consec_bench)
consec_compile_together(consec_counted)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)  # nothing in it is timed

# A planarity peer is one source file, built if its header, and its library where it has one, are found.
function(add_planarity_peer name header)
  string(TOUPPER ${name} peer)
  find_path(CONSEC_${peer}_HEADERS ${header})
  set(library "")
  if(ARGN)
    find_library(CONSEC_${peer}_LIBRARY ${ARGN})
    set(library ${CONSEC_${peer}_LIBRARY})
  endif()
  if(CONSEC_${peer}_HEADERS AND (library OR NOT ARGN))
    target_sources(consec_bench PRIVATE planarity/${name}.cpp)
    target_include_directories(consec_bench SYSTEM PRIVATE ${CONSEC_${peer}_HEADERS})
    target_compile_definitions(consec_bench PRIVATE CONSEC_HAVE_${peer})
    target_link_libraries(consec_bench PRIVATE ${library})
  endif()
endfunction()

add_planarity_peer(libplanarity planarity/graph.h planarity)
add_planarity_peer(lemon lemon/planarity.h lemon)
set_source_files_properties(planarity/lemon.cpp PROPERTIES COMPILE_OPTIONS -std=c++17)
add_planarity_peer(boost boost/graph/boyer_myrvold_planar_test.hpp)
set_source_files_properties(planarity/boost.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
if(EXISTS "${CONSEC_OGDF_LIBRARY}")
  target_sources(consec_bench PRIVATE planarity/ogdf.cpp planarity/ogdf_subgraph.cpp)
endif()
