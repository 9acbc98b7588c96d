# Like a user's program, this sees the public headers only.
add_executable(test_release trees_test.cpp sets_test.cpp graphs_test.cpp)
consec_compile_together(test_release)
consec_optimise_less(test_release 0 0)
target_link_libraries(test_release PRIVATE consec::consec GTest::gtest_main)
add_test(NAME release COMMAND test_release)
