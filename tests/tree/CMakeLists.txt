add_executable(heaviest_subfamily ${PROJECT_SOURCE_DIR}/examples/heaviest_subfamily.cpp)
target_link_libraries(heaviest_subfamily PRIVATE consec::consec)
consec_optimise_less(heaviest_subfamily 1 0)

consec_add_test(tree)
set_tests_properties(tree PROPERTIES COST 10)  # the longest starts first
add_dependencies(test_tree heaviest_subfamily)
target_compile_definitions(test_tree PRIVATE CONSEC_HEAVIEST_SUBFAMILY="$<TARGET_FILE:heaviest_subfamily>")
