find_package(GTest REQUIRED)

# These write out every order of every small tree.
set(long_running arc tree)

# One program per folder, test_<folder>. A folder that needs more than the core says so in its own CMakeLists.txt.
function(consec_add_test name)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${name}/*.cpp)
  add_executable(test_${name} ${sources})
  consec_compile_together(test_${name})
  target_include_directories(test_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(test_${name} PRIVATE CONSEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(test_${name} PRIVATE consec::consec GTest::gtest_main ${ARGN})
  if(name IN_LIST long_running)
    consec_optimise_less(test_${name} 1 1)
  else()
    consec_optimise_less(test_${name} 1 0)
  endif()
  # The sanitizers' checks of every pointer use double the cost of test code; the library keeps them.
  target_compile_options(test_${name} PRIVATE
    $<$<AND:$<CONFIG:Debug>,$<CXX_COMPILER_ID:GNU,Clang>>:-fno-sanitize=null,alignment,object-size,vptr>)
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder IN LISTS folders)
  file(GLOB tests CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  elseif(tests)
    consec_add_test(${folder})
  endif()
endforeach()
