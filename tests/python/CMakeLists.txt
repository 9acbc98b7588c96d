# The C++ half of test_py_both_languages.py.
if(CONSEC_BUILD_PYTHON)
  add_executable(tree_driver tree_driver.cpp)
  target_link_libraries(tree_driver PRIVATE consec::consec)
  consec_optimise_less(tree_driver 0 0)
endif()
